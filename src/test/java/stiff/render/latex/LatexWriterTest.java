package stiff.render.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stiff.render.AwkwardPages;
import stiff.render.Paper;
import stiff.render.RenderOptions;
import stiff.render.SampleBlocks;
import stiff.testing.Pdflatex;
import stiff.testing.PrintedPages;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Document;
import stiff.worksheet.block.Inline;
import stiff.worksheet.block.Matrix;
import stiff.worksheet.block.Sheet;

class LatexWriterTest {
    @TempDir
    Path folder;

    @Test
    void awkwardPagesCompileAndPrintAsTyped() {
        String source = LatexWriter.write(AwkwardPages.set(), RenderOptions.DEFAULT);
        Pdflatex run = Pdflatex.compile(source, folder);
        assertThat(run.faults()).isEmpty();
        PrintedPages printed = run.pages();
        assertThat(printed.faults()).isEmpty();
        assertThat(printed.width()).isCloseTo(595.3, Offset.offset(0.1));
        assertThat(printed.letters())
                .contains(
                        AwkwardPages.TITLE.replace(" ", ""), AwkwardPages.SIGNS.replace(" ", ""), "U+4E2DU+6587U+1F600")
                .contains(AwkwardPages.largeEntries())
                .doesNotContain("??");
        assertThat(printed.bookmarks()).contains(AwkwardPages.TITLE + "@2", " 2 Assembly@2");
    }

    @Test
    void aDepartmentsHeaderAndWordingArePrintedAndTheContentsListFindsItsPages() throws IOException {
        Path latex = Files.createDirectories(folder.resolve("mine/latex"));
        Files.writeString(latex.resolve("header.tex"), "Civil Engineering Ω: [(${title})]\\par");
        Files.writeString(latex.resolve("wording.properties"), "footer = Structures 2\ncontents = Inhalt λ");
        Sheet sheet = new Sheet("R&D", "", List.of(new Block.Paragraph(SampleBlocks.text("Words"))));
        String source = LatexWriter.write(
                new Document("Set", "", List.of(sheet, sheet), true),
                new RenderOptions(Paper.LETTER, latex.getParent()));
        Pdflatex.compile(source, folder);
        Pdflatex second = Pdflatex.compile(source, folder);
        assertThat(second.faults()).isEmpty();
        PrintedPages printed = second.pages();
        assertThat(List.of(printed.width(), printed.height())).containsExactly(612.0, 792.0);
        assertThat(printed.pages())
                .hasSize(3)
                .allMatch(page -> page.contains("Civil Engineering") && page.contains("Structures 2"));
        assertThat(printed.letters().replace(".", "")).contains("Inhaltλ1R&D22R&D3");
    }

    @Test
    void aMatrixIsWrittenAsOneWouldTypeIt() {
        Matrix matrix = SampleBlocks.matrix(
                "K11", 2, 2, (row, column) -> List.of(SampleBlocks.value(row.equals(column) ? 120 : -6)));
        assertThat(LatexWriter.write(SampleBlocks.document(SampleBlocks.equation(matrix)), RenderOptions.DEFAULT))
                .contains("""
                        \\begin{working}{14pt}
                          % K11
                          \\factor{$10^{3}$}
                          \\begin{codedmatrix}{r|r}
                            \\codes \\code{1} & \\code{2*} \\\\
                            \\cellcolor{shaded}120 &  −6 \\side{1} \\\\
                            \\hline
                                               −6 & 120 \\side{2*} \\\\
                          \\end{codedmatrix}
                        \\end{working}
                        """);
    }

    @Test
    void aNumberIsTiedToItsUnit() {
        Block statement =
                new Block.Markdown("Spans of 6\nm and $L = 8$ m carry **10 kN/m** on 2 members of 60 × 10⁶ mm⁴.");
        Block words = new Block.Paragraph(List.of(SampleBlocks.value(20), new Inline.Text(" kN acts")));
        assertThat(LatexWriter.write(SampleBlocks.document(statement, words), RenderOptions.DEFAULT))
                .contains("6~m", "8$~m", "10~kN/m", "2 members", "60~×~10⁶~mm⁴", "20~kN acts");
    }

    @Test
    void theCheckOfALogFindsAnOverfullLineAndAnError() {
        String start = "\\documentclass{article}\\begin{document}";
        assertThat(Pdflatex.compile(start + "\\noindent\\rule{1.1\\linewidth}{1pt}\\end{document}", folder)
                        .faults())
                .singleElement()
                .asString()
                .startsWith("Overfull");
        assertThat(Pdflatex.compile(start + "θ\\end{document}", folder).faults())
                .anyMatch(fault -> fault.startsWith("!"));
    }
}
