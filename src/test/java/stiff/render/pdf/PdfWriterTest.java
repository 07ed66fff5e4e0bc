package stiff.render.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stiff.render.AwkwardPages;
import stiff.render.Paper;
import stiff.render.RenderOptions;
import stiff.render.SampleBlocks;
import stiff.testing.PrintedPages;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Document;
import stiff.worksheet.block.Inline;
import stiff.worksheet.block.Sheet;

class PdfWriterTest {
    private static final Document SAMPLE = Document.of(SampleBlocks.everything(AwkwardPages.TITLE));
    private static final String ONE_PIXEL =
            "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

    @TempDir
    Path folder;

    @Test
    void awkwardPagesStayWithinTheMarginsAndPrintAsTyped() {
        PrintedPages printed = PrintedPages.of(PdfWriter.write(AwkwardPages.set(), RenderOptions.DEFAULT));
        assertThat(printed.faults()).isEmpty();
        assertThat(printed.width()).isCloseTo(595.3, within(0.1));
        assertThat(printed.text())
                .contains(AwkwardPages.TITLE, AwkwardPages.SIGNS, "Жёсткость Łódź Việt [U+4E2D][U+6587] [U+1F600]")
                .contains(AwkwardPages.largeEntries());
    }

    @Test
    void formulasAndTheLabelsOfDrawingsCanBeSearchedFor() {
        Document document = SampleBlocks.document(
                SampleBlocks.equation(SampleBlocks.formula("-12.5EI\\theta/L\\times\\mathrm{kN}", "")),
                new Block.Figure(SampleBlocks.drawing("40 kN"), List.of()));
        assertThat(PrintedPages.of(PdfWriter.write(document, RenderOptions.DEFAULT))
                        .letters())
                .contains("−12.5EIθ/L×kN", "40kN");
    }

    @Test
    void noLineEndsBetweenANumberAndItsUnit() {
        String statement = IntStream.range(0, 150)
                .mapToObj(i -> (i % 2 == 0 ? "$" + i + "$" : i) + " kN/m" + " and".repeat(i % 3))
                .collect(Collectors.joining(" "));
        PrintedPages printed = PrintedPages.of(
                PdfWriter.write(SampleBlocks.document(new Block.Markdown(statement)), RenderOptions.DEFAULT));
        assertThat(printed.pages().get(0).lines().map(String::strip))
                .hasSizeGreaterThan(15)
                .noneMatch(line -> line.matches("(kN|/|m).*"));
        assertThat(printed.text()).contains("37 kN/m", "148 kN/m", "149 kN/m");
    }

    @Test
    void aSetHasContentsPageNumbersAndBookmarks() {
        Block step = new Block.Section(
                "step", "1", SampleBlocks.text("Step"), List.of(new Block.Paragraph(SampleBlocks.text("Words"))));
        List<Sheet> sheets =
                List.of(new Sheet("First", "", List.of(step)), new Sheet(AwkwardPages.TITLE, "", List.of(step)));
        PrintedPages printed = PrintedPages.of(PdfWriter.write(
                new Document("Set", "Read *this*.", sheets, true), new RenderOptions(Paper.LETTER, null)));
        assertThat(List.of(printed.width(), printed.height())).containsExactly(612.0, 792.0);
        assertThat(printed.text()).contains("Read this.", "Contents 1 First 2 2 " + AwkwardPages.TITLE + " 3");
        assertThat(printed.pages().get(2)).containsPattern("method\\.\\s+3");
        assertThat(printed.bookmarks()).containsExactly("First@2", " 1 Step@2", AwkwardPages.TITLE + "@3", " 1 Step@3");
    }

    @Test
    void eachPageIsHeadedByItsOwnSheetsTitle() {
        List<Block> twoPages = Collections.nCopies(50, new Block.Paragraph(SampleBlocks.text("A line.")));
        List<String> titles = List.of("Alpha", "Beta", "Gamma");
        List<Sheet> sheets =
                titles.stream().map(title -> new Sheet(title, "", twoPages)).toList();
        List<String> pages = PrintedPages.of(
                        PdfWriter.write(new Document("Set", "", sheets, true), RenderOptions.DEFAULT))
                .pages();
        assertThat(pages.stream()
                        .skip(1)
                        .map(page -> page.lines()
                                .map(String::strip)
                                .filter(titles::contains)
                                .collect(Collectors.joining())))
                .containsExactly("Alpha", "Alpha", "Beta", "Beta", "Gamma", "Gamma");
    }

    static Stream<Block> unbreakables() {
        Block matrix = SampleBlocks.equation(SampleBlocks.square("k", 3));
        List<List<Inline>> row = List.of(SampleBlocks.text("−100.25"));
        return Stream.of(
                matrix,
                new Block.Row(List.of(matrix, matrix)),
                new Block.Box(Block.Tone.ANSWER, List.of(matrix)),
                new Block.Figure(SampleBlocks.drawing("−100.25"), List.of()),
                new Block.Grid(List.of(SampleBlocks.text("Short")), Collections.nCopies(4, row), 0),
                new Block.Grid(List.of(SampleBlocks.text("Long")), Collections.nCopies(25, row), 0));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("unbreakables")
    void noHeadingIsStrandedWhereverThePageEnds(Block block) {
        List<Sheet> sheets = new ArrayList<>();
        for (int lines = 28; lines < 38; lines++) {
            List<Block> blocks =
                    new ArrayList<>(Collections.nCopies(lines, new Block.Paragraph(SampleBlocks.text("A line."))));
            Block inner = new Block.Section(
                    "inner",
                    "",
                    SampleBlocks.text("Member 1"),
                    List.of(new Block.Paragraph(SampleBlocks.text("Its matrix is:")), block));
            blocks.add(new Block.Section("outer", "3", SampleBlocks.text("Members"), List.of(inner)));
            sheets.add(new Sheet("Sheet", "", blocks));
        }
        PrintedPages printed =
                PrintedPages.of(PdfWriter.write(new Document("Set", "", sheets, true), RenderOptions.DEFAULT));
        assertThat(printed.faults()).isEmpty();
        assertThat(printed.pages().stream().filter(page -> page.contains("Members")))
                .hasSize(sheets.size())
                .allMatch(page -> page.contains("−100.25"));
    }

    @Test
    void theBytesAreTheSameOnEveryThread() {
        byte[] alone = PdfWriter.write(SAMPLE, RenderOptions.DEFAULT);
        assertThat(IntStream.range(0, 4)
                        .parallel()
                        .mapToObj(i -> PdfWriter.write(SAMPLE, RenderOptions.DEFAULT))
                        .toList())
                .allSatisfy(bytes -> assertThat(bytes).isEqualTo(alone));
    }

    @Test
    void aDepartmentsHeaderFooterAndStylesAreUsed() throws IOException {
        RenderOptions options = overriding(Map.of(
                "header.html", "<p class=mine>Civil&nbsp;Engineering<br>[[${title}]] <img src='" + ONE_PIXEL + "'>",
                "footer.html", "Structures 2",
                "pdf/custom.css", ".mine { font-family: Unheard-of, serif; text-transform: uppercase; }"));
        PrintedPages printed = PrintedPages.of(PdfWriter.write(SAMPLE, options));
        assertThat(printed.pages().get(0)).containsPattern("CIVIL.ENGINEERING");
        assertThat(printed.pages()).hasSizeGreaterThan(1).allMatch(page -> page.contains("Structures 2"));
        assertThat(printed.faults()).containsExactly("page 1: a bitmap");
    }

    @Test
    void theCheckOfMarginsFindsInkOutsideThem() throws IOException {
        RenderOptions options =
                overriding(Map.of("pdf/custom.css", "@page { margin: 5mm; } h3 { page-break-after: always; }"));
        assertThat(String.join(
                        "\n", PrintedPages.of(PdfWriter.write(SAMPLE, options)).faults()))
                .contains("side margin", "crosses the top or bottom margin", "a heading ends the page");
    }

    @Test
    void nothingIsFetched() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/logo";
            RenderOptions options = overriding(Map.of(
                    "header.html", "<img src='" + address + "'>",
                    "pdf/custom.css", "p { background: url(" + address + "); }"));
            Document document = SampleBlocks.document(new Block.Markdown("![Picture](" + address + ")"));
            assertThat(PrintedPages.of(PdfWriter.write(document, options)).text())
                    .contains("Picture");
            assertThat(requests).hasValue(0);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aFreshProcessIsSilentLeavesNoFilesAndWritesTheSameBytes() throws IOException, InterruptedException {
        Path home = Files.createDirectory(folder.resolve("home"));
        Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.awt.headless=true",
                        "-Duser.home=" + home,
                        "-Djava.io.tmpdir=" + home,
                        "-Duser.language=tr",
                        "-Dfile.encoding=ISO-8859-1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Fresh.class.getName())
                .redirectError(folder.resolve("errors").toFile())
                .redirectOutput(folder.resolve("sample.pdf").toFile());
        builder.environment().put("FONTCONFIG_FILE", noFonts.toString());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        assertThat(builder.start().waitFor()).isZero();
        assertThat(folder.resolve("errors")).isEmptyFile();
        assertThat(home).isEmptyDirectory();
        assertThat(Arrays.mismatch(
                        Files.readAllBytes(folder.resolve("sample.pdf")),
                        PdfWriter.write(SAMPLE, RenderOptions.DEFAULT)))
                .isEqualTo(-1);
    }

    private RenderOptions overriding(Map<String, String> files) throws IOException {
        Files.createDirectories(folder.resolve("html/pdf"));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve("html").resolve(file.getKey()), file.getValue());
        }
        return new RenderOptions(Paper.A4, folder);
    }

    /** Writes the sample to standard output. */
    public static final class Fresh {
        private Fresh() {}

        public static void main(String[] arguments) {
            System.out.writeBytes(
                    PdfWriter.write(Document.of(SampleBlocks.everything(AwkwardPages.TITLE)), RenderOptions.DEFAULT));
            System.out.flush();
        }
    }
}
