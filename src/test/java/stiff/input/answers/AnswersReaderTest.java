package stiff.input.answers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stiff.input.InputException;
import stiff.solver.Solution;
import stiff.solver.Solver;
import stiff.testing.Course;
import stiff.testing.Structures;
import stiff.trace.Table;

/** Problem 15-6 has K11 = EI [7/6 1/4; 1/4 1/2] and Du = [-48 24]/EI; Example 2 is a frame in numbers. */
class AnswersReaderTest {
    private static final Solution BEAM = Course.solution("15-6");
    private static final Solution FRAME = Course.solution("example-2");

    private static final List<String> SCRAPS = List.of(
            "1",
            "2",
            "3",
            "-0.5",
            "1e400",
            "1e-400",
            "1.0e+04 *",
            "0",
            ".",
            ",",
            ";",
            " ",
            "  ",
            "\t",
            "\n  ",
            "\n  ",
            "[",
            "]",
            "[[",
            "]]",
            "{",
            "}",
            "&",
            "(",
            ")",
            "array(",
            "EI",
            "/",
            "*",
            "^",
            "mm",
            "=",
            "Columns 1 through 2",
            "_",
            "…",
            "...",
            "#",
            "%",
            ":",
            "'",
            "−",
            "×10³",
            "|",
            "٣",
            "𝟏");

    private static String placed(Solution solution, String text) {
        return placed(
                solution, AnswersReader.parse("a.yaml", text.replace("¶", "\n").replace("→", "\t")));
    }

    private static String placed(Solution solution, Answers answers) {
        Table table = answers.placedIn(solution).get(0).table(Answer.Entry::value);
        return IntStream.range(0, table.rows().size() * table.columns().size())
                .mapToObj(cell -> table.get(
                        cell / table.columns().size(), cell % table.columns().size()))
                .map(value -> value.isNaN()
                        ? "_"
                        : new BigDecimal(value)
                                .round(new MathContext(6))
                                .stripTrailingZeros()
                                .toPlainString())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "K11: [[1.5, -0.25], [-0.25, 0.5]]",
                "k11: [[3/2, −1/4], [–1/4, 1/2]]",
                "K11: [[1.5EI, -EI/4], [-0.25 EI, 0.5*EI]]",
                "K11: {scale: EI, values: [[1.5, -0.25], [-0.25, 0.5]]}",
                "K11: {Scale: EI/4, Values: [[6, -1], [-1, 2]]}",
                "K11: {scale: 10^-2, codes: [2, 1], values: [[50, -25], [-25, 150]]}",
                "K11: {rows: ['2', '1'], cols: ['1', '2'], values: [[-0.25, 0.5], [1.5, -0.25]], factor: EI}",
                "K11: [[1.5, -0.25], [0.5]]",
                "K11: [[1.5], [-0.25, 0.5]]",
                "K11: [[1.5, -0.25], [null, 0.5]]",
                "K11: [[1.5, -0.25], [sym, 0.5]]",
                "K11: {codes: [2*, 1], values: [[0.5, -0.25], [1.5]]}",
                "K11: {1: {1: 1.5, 2: -0.25}, 2: {2: 0.5}}",
                "K11: {'1,1': 1.5, '(1, 2)': -0.25, '2 2': 0.5}",
                "K11: {2: [-0.25, 0.5], 1: [1.5, -0.25]}",
                "K11: [1.5 -0.25; -0.25 0.5]",
                "K11: [1.5, -0.25; -0.25, 0.5]",
                "K11: [[1.5 -0.25], [-0.25 0.5]]",
                "K11: [[150, -25], [-25, 50]] × 10⁻² # by hand",
                "K11: [6 -1; -1 2] EI/4",
                "K11: [6 -1; -1 2] / 4;",
                "K11: |¶  [6 -1]¶  [-1 2] * 0.25",
                "K11: {{1.5, -0.25}, {-0.25, 0.5}}",
                "K11:¶1.5→-0.25¶-0.25→0.5",
                "K11:¶  [1.5, -0.25]¶  [-0.25, 0.5]",
                "K11: |¶  \\begin{bmatrix} 1.5 & -0.25 \\\\¶  -0.25 & 0.5 \\end{bmatrix}",
                "```yaml¶K11: |¶  1.5 -0.25¶  -0.25 0.5¶```",
                "K11: EI * [1.5 -0.25; -0.25 0.5]",
                "K11:¶  - 1.5 -0.25¶  - -0.25 0.5",
                "K11:¶  1.5 -0.25¶  -0.25 0.5",
                "K11: |¶  1.5→-0.25¶  -0.25→0.5",
                "K11: |¶→1.5→-0.25¶→→0.5",
                "K11: |¶  1.5 -0.25¶       0.5",
                "K11: |¶  1.5,-0.25¶  -0.25,0.5",
                "K11: |¶1.5→-0.25¶-0.25→0.5¶# next¶Du: _",
                "K11: |¶  1.5;-0.25¶  -0.25;0.5",
                "K11: |¶  1.50E+00→-2.50E-01¶  -2.50E-01→5.00E-01",
                "K11: |¶  1.5 EI  -EI/4¶  -0.25EI  5 × 10^-1 EI",
                "K11: |¶  K = [1.5 -0.25;¶       -0.25 0.5];",
                "K11: |¶  K =¶¶     1.0e-01 *¶¶     15.0000   -2.5000¶     -2.5000    5.0000",
                "K11: |¶     1.0e-01 *¶¶    Column 1¶¶     15.0000¶     -2.5000¶¶    Column 2¶¶     -2.5000¶      5.0000",
                "K11: |¶      1.5000   -0.2500¶     -0.2500    0.5000",
                "K11: |¶  [[ 1.5  -0.25]¶   [-0.25  0.5 ]]",
                "K11: |¶  [[ 1.5¶    -0.25]¶   [-0.25¶    0.5 ]]",
                "K11: |¶  array([[ 1.5 , -0.25],¶         [-0.25,  0.5 ]], dtype=float32)",
                "K11: np.array([[1.5, -0.25], [-0.25, 0.5]])",
                "K11: |¶  2 1¶  2 0.5 -0.25¶  1 -0.25 1.5",
                "K11: |¶  →2→1¶  2→0.5→-0.25¶  1→-0.25→1.5",
                "K11: |¶        2      1¶  [ 0.5  -0.25 ] 2¶  [-0.25  1.5  ] 1",
                "K11: |¶  1: 1.5 -0.25¶  2: -0.25 0.5",
                "K11:¶  scale: 1/4¶  codes: [2, 1]¶  values: |¶    2 -1¶    -1 6",
                "student: Student 01¶Du:¶K11: [[1.5, -0.25], [_, 0.5]]"
            })
    void readsOneMatrixInEveryForm(String text) {
        assertThat(placed(BEAM, text)).isEqualTo("1.5 -0.25 -0.25 0.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            Du: [-48/EI, 24/EI]                             @ -48 24
            Du: {scale: 1/EI, values: [-48, 24]}            @ -48 24
            Du: {scale: 2/EI, 2: 12}                        @ _ 24
            Du: {codes: [2], values: [24 kN*m^2/EI]}        @ _ 24
            Du: {codes: [2, 1], values: [[24], [-48]]}      @ -48 24
            Du: {2*: 24, 1: _}                              @ _ 24
            Du: [-48; 24]                                   @ -48 24
            Du: {-48, 24}                                   @ -48 24
            Du: (-48, 24)                                   @ -48 24
            Du: [-48, 24]^T / EI                            @ -48 24
            Du: {D2: 24}                                    @ _ 24
            Du: |¶  D2 = 24¶  D1 = -48                      @ -48 24
            Du: [np.float64(-48.0), np.float64(24.0)]       @ -48 24
            K12: [1 5; 2 6; 3 7; 4 8]'                      @ 1 2 3 4 5 6 7 8
            Du: [-48 24]                                    @ -48 24
            Du: -48, 24                                     @ -48 24
            Du: |¶  -48¶  24                                @ -48 24
            Du: |¶  ans =¶    -48¶     24                   @ -48 24
            Du: |¶  2→24¶  1→-48                            @ -48 24
            Du: array([-48.,  24.])                         @ -48 24
            K12: {rows: [2], cols: [4, 3], values: [[1, 2]]} @ _ _ _ _ 2 1 _ _
            member.1.4EI/L: 2EI/3                           @ 0.666667
            Member.1.12EI/L³: EI/18                         @ 0.0555556
            """)
    void readsVectorsAndScalars(String text, String cells) {
        assertThat(placed(BEAM, text)).isEqualTo(cells);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            Du: [0.4575 mm, -1.794 mm, -0.5278 mrad]        @ 0.0004575 -0.001794 -0.0005278
            Du: |¶  0.4575 mm  -1.794×10⁻³ m  -5.278e-4 rad @ 0.0004575 -0.001794 -0.0005278
            Du: |¶  [1] mm¶  [2] mm¶  [3] mrad              @ 0.001 0.002 0.003
            Du: {3: 1°}                                     @ _ _ 0.0174533
            Du: {scale: mm, 1: 0.4575}                      @ 0.0004575 _ _
            member.1.EA/L: 16 kN/mm                         @ 16000
            member.1.AE/L: 16 000                           @ 16000
            member.1.4EI/L: 6400 kN·m/rad                   @ 6400
            member.2.4EI/L: 2EI/3                           @ 8000
            member.1.q_local: {3: 500 Nm, 1’: 2 kN}         @ 2 _ 0.5 _ _ _
            """)
    void convertsUnitsAndANumericRigidity(String text, String cells) {
        assertThat(placed(FRAME, text)).isEqualTo(cells);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\n\"member.1.L\":\n  6,\n\"Du\": [_, _]\n}",
                "{\n\"member.1.L\":\n  6\n}",
                "member.1.L:\n  6 #1st"
            })
    void aNumberMayStandUnderItsKey(String text) {
        assertThat(placed(BEAM, text)).isEqualTo("6");
    }

    @Test
    void aMemberMayBeNamedLikeAReaction() {
        Solution column = Solver.solve(Structures.parse("""
        type: frame
        axial: rigid
        nodes: {A: [0, 0], B: [0, 3]}
        members: {R1: {from: A, to: B}}
        supports: {A: fixed}
        loads: [{node: B, fy: -5}]
        """));

        assertThat(placed(column, "N: {R1: -5}")).isEqualTo("-5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void readsFilesAsEditorsSaveThem(String charset, @TempDir Path folder) throws IOException {
        String text =
                (charset.equals("UTF-8") ? "\uFEFF" : "") + "Du:\r\n\tcodes:\u00A0[“2”, 1]\r\n\tvalues: [24, –48]\r\n";
        Path file = Files.write(folder.resolve("a.yaml"), text.getBytes(Charset.forName(charset)));
        assertThat(placed(BEAM, AnswersReader.read(file))).isEqualTo("-48 24");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            ``                                       @ no figures to check
            Du: {1: _}¶K11: [[_, _], [_, _]]         @ no figures to check
            - 1                                      @ not a list of quantities
            Du: [1, 2, 3]¶member.1.k_glboal: 1       @ a.yaml:2: "member.1.k_glboal" is not a quantity of this problem. Did you mean "member.1.k_global"?
            member.3.L: 1                            @ Did you mean "member.1.L"?
            member.2.stiffness_global: 1             @ Did you mean "member.2.
            K11: [[1, 2], [3, 4]]                    @ is 2 x 2, but it should be 3 x 3
            K11: [[1, 2, 3], [3, 4], [1, 2, 3]]      @ 3 rows of 2 to 3 entries
            K11: {codes: [1, 2], values: [[1]]}      @ is 1 x 1, but its codes call for 2 x 2
            Du: [1, 2]                               @ has 2 entries, but it should have 3 entries
            Du: {7: 1}                               @ has no row "7". Its rows are 1, 2 and 3.
            Du: {codes: [1, 1], values: [1, 2]}      @ a code number twice
            Du: {1: 1}¶DU: {2: 1}                    @ duplicate
            Du: {vaules: [1, 2, 3]}                  @ Did you mean "values"?
            Du: {1: 5 kN}                            @ wrong dimension
            Du: {1: 0,5}                             @ decimal comma
            Du: |¶  0,5 1,5 2,5                      @ decimal comma
            member.1.L: 7,5                          @ decimal comma
            member.1.L: [1, 2]                       @ single number
            Du: |¶  1→#REF!→3                        @ "#REF!" in "Du"
            Du: |¶  1e3¶  2¶  1e                     @ a.yaml:4: "1e"
            Du: [1, NaN, 2]                          @ cannot be read
            Du: {scale: 0, 1: 2}                     @ multiplied by zero
            """)
    void explainsWhatItCannotUse(String text, String message) {
        assertThatThrownBy(() -> placed(FRAME, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesASymbolOnTheWrongSideOfTheLine() {
        assertThatThrownBy(() -> placed(BEAM, "Du: [-48EI, 24]")).hasMessageContaining("a multiple of 1/EI");
    }

    @Test
    void reportsAllErrorsAtOnce() {
        assertThatThrownBy(() -> placed(FRAME, "Du: [1, 2]¶X: 1¶Q: {1: x}"))
                .hasMessageContainingAll("a.yaml:1:", "a.yaml:2:", "a.yaml:3:");
    }

    @Test
    void anyPastedTextGivesFiguresOrAMessage() {
        Random random = new Random(5);
        int read = 0;
        for (int i = 0; i < 4000; i++) {
            String pasted = random.ints(1 + random.nextInt(12), 0, SCRAPS.size())
                    .mapToObj(SCRAPS::get)
                    .collect(Collectors.joining());
            String text =
                    List.of("K11", "Du", "K12", "member.1.L").get(i % 4) + (i % 3 == 0 ? ": " : ": |\n  ") + pasted;
            try {
                List<Answer> answers = AnswersReader.parse("a.yaml", text).placedIn(BEAM);
                assertThat(answers)
                        .as(text)
                        .allMatch(answer -> !answer.entries().isEmpty()
                                && answer.entries().stream()
                                        .allMatch(entry ->
                                                Double.isFinite(entry.figure().high())));
                read++;
            } catch (InputException refused) {
                assertThat(refused.messages()).as(text).isNotEmpty();
            } catch (RuntimeException fault) {
                throw new AssertionError(text, fault);
            }
        }
        assertThat(read).isGreaterThan(30);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 ", "1, ", "[", " ", "1 + ", "1;", "9", "] ", "\t1", "] × 1", "(1,"})
    void refusesAVeryLongPaste(String scrap) {
        assertThatThrownBy(() -> placed(BEAM, "K11: |¶  1" + scrap.repeat(20_000) + "x"))
                .isInstanceOf(InputException.class);
    }
}
