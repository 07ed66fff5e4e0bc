package stiff.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stiff.input.Samples.altered;
import static stiff.input.Samples.content;
import static stiff.input.Samples.file;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import stiff.model.Problem;

/** Files as people save and type them give the clean file's result. */
class OrdinaryFilesTest {
    private final String clean = TextFile.read(Samples.EVERY_KEY);

    private void assertSameAsClean(String text) {
        assertThat(content(file(text))).isEqualTo(content(file(clean)));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "UTF-32BE, true",
        "windows-1252, false"
    })
    void encodings(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + clean.replace("\n", "\r\n")).getBytes(Charset.forName(charset));
        assertThat(TextFile.decode("p.yaml", bytes)).isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Балка", "GBK, 连续梁", "Shift_JIS, ラーメン構造", "EUC-KR, 연속보"})
    void anotherCodePageIsNotReadAsNonsense(String charset, String title) {
        byte[] bytes = ("type: beam\ntitle: " + title).getBytes(Charset.forName(charset));
        assertThatThrownBy(() -> TextFile.decode("p.yaml", bytes))
                .hasMessageStartingWith("p.yaml:2: ")
                .hasMessageContaining("UTF-8");
    }

    @ParameterizedTest
    @CsvSource({
        "'PK\3\4 zipped', spreadsheet",
        "%PDF-1.7, PDF",
        "'abcdef\0\0\1', not a text file",
        "'a: Ã©\nb: é', ':2: The file mixes'"
    })
    void whatIsNotTextIsRefused(String bytes, String words) {
        assertThatThrownBy(() -> TextFile.decode("p.yaml", bytes.getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageContaining(words);
    }

    @Test
    void aMissingFileOrAFolderIsRefused(@TempDir Path folder) {
        assertThatThrownBy(() -> TextFile.read(folder.resolve("x.yaml")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("x.yaml: There is no such file.");
        assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("a folder");
    }

    static Stream<List<String>> habits() {
        return Stream.of(
                List.of("\n", "\r"),
                List.of("  ", "\t"),
                List.of("\n  ", "\n\t"),
                List.of("\n    to: D", "\n\tto: D"),
                List.of(": {", ":\t{"),
                List.of("}\n", "}\t\n"),
                List.of(" ", "\u00A0"),
                List.of("200 GPa", "200\u202FGPa\u200B"),
                List.of(": -", ": −"),
                List.of("  - ", "  – "),
                List.of("\"pin\"", "“pin”"),
                List.of("to: B", "to: ‘B’"),
                List.of("to: B", "to:B"),
                List.of("é", "e\u0301"),
                List.of("type: frame", "TYPE: Frame"),
                List.of("type: frame", "\u202Atype: frame\u202C"),
                List.of("type: frame", "type: ｆｒａｍｅ"),
                List.of("by-node", "By Node"),
                List.of("dir: down", "Dir: DOWN"),
                List.of("member: all", "Member: ALL"),
                List.of("true", "Yes"),
                List.of("force: kN, length: m", "Force: KN, Length: Metres"),
                List.of("200e6 mm^4", "200×10⁶ mm⁴"),
                List.of("400e6 mm^4", "400(10^6) mm4"),
                List.of("m: -200", "M: -200 kNm"),
                List.of("rz: 2000", "rz: 2000 kN·m/rad"),
                List.of("angle: -20", "angle: -20°"),
                List.of("uniform: w", "uniform: {{w}}"),
                List.of("format: 1", "%YAML 1.2\n---\nformat: '1'"));
    }

    @ParameterizedTest
    @MethodSource("habits")
    void habitsOfTyping(List<String> change) {
        assertSameAsClean(altered(clean, change.get(0), change.get(1)));
    }

    @Test
    void aCodeFenceIsPassedOver() {
        assertSameAsClean("```yaml\n" + clean + "```\n");
    }

    @Test
    void curlyQuotesInProseStay() {
        Problem problem = file(Samples.BEAM + """
                title: “Müller’s beam: two spans”
                note: A so-called “simple” beam, “really”
                statement: |
                  “Quoted”
                  – and dashed: ‘so’
                """).problem();
        assertThat(problem.title()).isEqualTo("Müller’s beam: two spans");
        assertThat(problem.note()).isEqualTo("A so-called “simple” beam, “really”");
        assertThat(problem.statement()).isEqualTo("“Quoted”\n– and dashed: ‘so’\n");
    }

    @Test
    void tabsBetweenPastedCellsStay() {
        YamlNode root = Yaml.parse("K: |\n\t1\t2\n\t3\t4\n", new Report("a.yaml"));
        assertThat(root.child("K").text()).isEqualTo("1\t2\n3\t4\n");
    }

    @Test
    void jsonAndAliasesAreYaml() {
        String json = """
                {
                \t"type":"beam","nodes":{"A":0,"B":6,"C":1e1},
                \t"members":{"1":{"from":"A","to":"B"},"2":{"from":"B","to":"C"}},
                \t"supports":{"A":"fixed","B":"roller","C":"pin"},"hinges":null,
                \t"loads":[{"member":1,"uniform":25,"dir":"down"}]
                }""";
        String merged = altered(altered("beam", "1: {from", "1: &first {from"), "2: {from", "2: {<<: *first, from");
        assertThat(content(file(json))).isEqualTo(content(file(Samples.BEAM)));
        assertThat(Samples.structure(altered(merged, "to: B}", "to: B, EI: 2EI}"))
                        .members())
                .extracting(member -> member.section().ei())
                .containsExactly(2.0, 2.0);
    }
}
