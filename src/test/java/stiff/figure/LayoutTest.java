package stiff.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static stiff.figure.Samples.STYLE;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import stiff.figure.Shape.Caption;
import stiff.figure.Shape.Circle;
import stiff.figure.Shape.Polyline;
import stiff.figure.Shape.Run;
import stiff.numbers.NumberStyle;
import stiff.solver.Solution;
import stiff.testing.Course;

class LayoutTest {
    @ParameterizedTest
    @MethodSource("stiff.figure.Samples#names")
    void labelsStayApartAndEverythingStaysInTheFrame(String name) {
        for (Drawing drawing : Samples.drawings(Samples.solved(name), STYLE)) {
            assertTidy(drawing);
            assertThat(drawing.width()).as(drawing.description()).isLessThan(720);
        }
    }

    @Test
    void courseDrawingsFitThePageWithoutHidingALine() {
        for (String slug : Course.slugs()) {
            for (Drawing drawing : Samples.drawings(Course.solution(slug), STYLE)) {
                assertThat(drawing.width())
                        .as(slug + ": " + drawing.description())
                        .isLessThanOrEqualTo(650);
                assertThat(Reading.of(drawing).all(Polyline.class))
                        .as(slug + ": " + drawing.description())
                        .noneMatch(line -> line.pen().equals(Pens.shade(Ink.PAPER)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-span-beam", "busy-beam", "every-load", "every-support", "pratt-truss"})
    void longNumbersAndFractionsStayApart(String name) {
        Samples.drawings(
                        Samples.solved(name),
                        STYLE.withDigits(NumberStyle.MAX_DIGITS).withFractions(true))
                .forEach(LayoutTest::assertTidy);
    }

    @ParameterizedTest
    @CsvSource({"1e-3, 1e-3", "1e4, 1e4", "0.01, 50", "50, 0.01"})
    void extremeProportionsStayTidy(String width, String height) {
        Solution solution = Samples.frame("""
                nodes: {A: [0, 0], B: [0, HEIGHT], C: [WIDTH, HEIGHT], D: [2 * WIDTH, 0]}
                members: {1: {from: A, to: B}, 2: {from: C, to: B}, 3: {from: C, to: D}}
                supports: {A: fixed, D: fixed}
                loads:
                  - {member: all, uniform: 5, dir: down}
                  - {member: all, temperature: 1}
                  - {node: B, fx: 1, m: 1}
                """.replace("WIDTH", width).replace("HEIGHT", height));
        Samples.drawings(solution, STYLE).forEach(LayoutTest::assertTidy);
    }

    @Test
    void dozensOfLoadsAtOnePlaceAreAllLabelled() {
        Solution solution =
                Samples.beam("nodes: {A: 0, B: 5}\nmembers: {1: {from: A, to: B}}\nsupports: {A: fixed}\nloads:\n"
                        + "  - {member: 1, point: 7, at: 2, dir: down}\n".repeat(30));
        Drawing drawing = Figures.structure(solution.problem(), STYLE);
        assertTidy(drawing);
        assertThat(Reading.of(drawing).texts(Ink.LOAD)).hasSize(30).containsOnly("7 kN");
    }

    @Test
    void aDrawingIsTheSameEveryTime() {
        assertThat(Samples.drawings(Samples.solved("every-support"), STYLE))
                .isEqualTo(Samples.drawings(Samples.solved("every-support"), STYLE));
    }

    @Test
    void noGlyphIsWiderThanItsEntryInTheTable() {
        IntStream.rangeClosed(0x20, 0x221f)
                .filter(code -> code < 0x460 || (code >= 0x2010 && code < 0x2030) || code >= 0x2210)
                .forEach(code -> {
                    String glyph = Character.toString(code);
                    for (Run.Style style : List.of(Run.Style.PLAIN, Run.Style.ITALIC, Run.Style.BOLD)) {
                        assertThat(GlyphWidths.of(glyph, style == Run.Style.BOLD))
                                .as("U+%04X", code)
                                .isGreaterThan(Reading.width(glyph, style) - 1e-3);
                    }
                });
    }

    static void assertTidy(Drawing drawing) {
        Rectangle2D frame = new Rectangle2D.Double(0, 0, drawing.width(), drawing.height());
        Reading reading = Reading.of(drawing);
        List<Caption> captions = reading.all(Caption.class);
        List<Rectangle2D> boxes = captions.stream().map(Reading::bounds).toList();
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < boxes.size(); i++) {
            if (!frame.contains(boxes.get(i))) {
                faults.add(Reading.text(captions.get(i)) + " leaves the frame");
            }
            for (int k = 0; k < i; k++) {
                if (boxes.get(i).intersects(boxes.get(k))) {
                    faults.add(Reading.text(captions.get(i)) + " touches " + Reading.text(captions.get(k)));
                }
            }
        }
        Stream.concat(
                        reading.all(Polyline.class).stream().flatMap(line -> line.points().stream()),
                        reading.all(Circle.class).stream().map(Circle::centre))
                .filter(point -> !frame.contains(point.x(), point.y()))
                .forEach(point -> faults.add(point + " leaves the frame"));
        assertThat(faults).as(drawing.description()).isEmpty();
        assertThat(drawing.description()).isNotBlank().doesNotContain("NaN", "null");
    }
}
