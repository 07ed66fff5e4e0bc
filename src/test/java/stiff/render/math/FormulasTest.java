package stiff.render.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scilab.forge.jlatexmath.TeXFormula;

class FormulasTest {
    @Test
    void measuresAsComputerModernDoes() {
        // cmr10's digits are 0.5 em wide and 0.644 em high; cmmi10's y descends by 0.194 em.
        assertThat(Formulas.inline("120").width()).isCloseTo(1.5, within(1e-3));
        assertThat(Formulas.inline("120").height()).isCloseTo(0.644, within(1e-3));
        // A script digit is 0.7 of the size, and TeX leaves half a point after it.
        assertThat(Formulas.inline("10^3").width()).isCloseTo(1 + 0.35 + 0.05, within(1e-3));
        assertThat(Formulas.inline("y").depth()).isCloseTo(0.194, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"7, latin/jlm_cmr10, 7", "y, base/jlm_cmmi10, y", "\\mathbf{K}, latin/optional/jlm_cmbx10, K"})
    void drawsAGlyphAsJavasOwnFontSystemDoes(String tex, String file, String character) throws Exception {
        Shape expected = Font.createFont(
                        Font.TRUETYPE_FONT, TeXFormula.class.getResourceAsStream("fonts/" + file + ".ttf"))
                .deriveFont(1000f)
                .createGlyphVector(new FontRenderContext(null, true, true), character)
                .getOutline();
        Path2D drawn = new Path2D.Double();
        drawn.append(Formulas.inline(tex).marks().get(0).outline().segments(), false);

        // Of 10,000 points over the em square, a few may fall either side of an edge.
        assertThat(IntStream.range(0, 10_000)
                        .mapToObj(i -> new Point2D.Double(i % 100 * 10.1, i / 100 * 10.1 - 750))
                        .filter(point -> drawn.contains(point) != expected.contains(point))
                        .count())
                .isLessThan(20);
    }

    @Test
    void placesOneOutlineForEachUseOfAGlyph() {
        List<Typeset.Placed> marks = Formulas.inline("2^2").marks();
        assertThat(marks.get(1).outline()).isSameAs(marks.get(0).outline());
        assertThat(marks.get(0).scale()).isCloseTo(1, within(1e-6));
        assertThat(marks.get(1).scale()).isCloseTo(0.7, within(1e-6));
        assertThat(marks.get(1).x()).isCloseTo(0.5, within(1e-3));
        assertThat(marks.get(1).y()).isNegative();
    }

    @Test
    void breaksALongFormulaBetweenTermsWithoutChangingItsWidth() {
        String tex = "x = -1 + \\frac{a + b}{2} - \\left(c - d\\right) + 10^{-3}(-4)";
        assertThat(Formulas.breakable(tex, true, 99)).hasSize(1);
        List<Typeset> parts = Formulas.breakable(tex, true, 1);
        assertThat(parts).hasSize(5);
        assertThat(parts.stream().mapToDouble(Typeset::width).sum())
                .isCloseTo(Formulas.display(tex).width(), within(0.01));
    }

    @Test
    void givesTheSameResultFromManyThreads() {
        assertThat(IntStream.range(1000, 1400)
                        .parallel()
                        .mapToObj(n -> Formulas.inline("" + n).width()))
                .allSatisfy(width -> assertThat(width).isCloseTo(2, within(1e-3)));
    }

    @Test
    void needsNoSystemFontsAndNoTemporaryFolder(@TempDir Path folder) throws Exception {
        Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
        ProcessBuilder java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.awt.headless=true",
                        "-Duser.home=" + folder,
                        "-Djava.io.tmpdir=" + folder.resolve("missing"),
                        "-cp",
                        System.getProperty("java.class.path"),
                        FormulasTest.class.getName())
                .redirectErrorStream(true);
        java.environment().put("FONTCONFIG_FILE", noFonts.toString());
        Process process = java.start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .endsWith("3 marks");
    }

    public static void main(String[] arguments) {
        System.out.print(Formulas.display("\\frac{\\theta}{2}").marks().size() + " marks");
    }
}
