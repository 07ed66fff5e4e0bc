package stiff.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stiff.site.Visitor.cell;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** The right figures here are those that the course prints. */
class PracticeBrowserTest extends SiteFixture {
    private static final String PAGE = Visitor.EXAMPLE_2 + "practice.html";
    private static final String PASTE = """
            const paste = (input, text) => {
              const clipboardData = new DataTransfer();
              clipboardData.setData('text/plain', text);
              if (input.dispatchEvent(new ClipboardEvent('paste', {clipboardData, cancelable: true}))) {
                input.value = text;
                input.dispatchEvent(new Event('blur'));
              }
            };
            """;

    @Test
    void aSignErrorIsToldSoAndCanBeMended() {
        visitor.openAfresh(PAGE);
        visitor.click(cell("Du", 1, 1) + " input");
        visitor.type("4.575e-4", Keys.TAB, "1.794e-3", Keys.TAB);
        assertThat(states("Du")).containsExactly("right", "wrong", "empty");
        assertThat(visitor.texts("#Du .answer-box span")).containsExactly("✓", "✗");
        assertThat(feedback("Du")).contains("Row 2", "wrong sign").doesNotContain("794");
        visitor.type(Keys.ARROW_UP, "-1.794e-3", Keys.ENTER, "-5.3e-4", Keys.ENTER);
        assertThat(states("Du")).containsOnly("right");
        assertThat(feedback("Du")).contains("completes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            666.667    ; member 1
            6.645      ; power of ten
            6150       ; no common mistake
            6645,12    ; decimal point
            <img src=x>; cannot be read
            """)
    void namesAMistakeOnlyWhenOneFits(String typed, String words) {
        visitor.openAfresh(PAGE);
        visitor.click(cell("K", 2, 2) + " input");
        visitor.type(typed, Keys.TAB);
        assertThat(feedback("K")).containsIgnoringCase(words);
    }

    @Test
    void aHintComesBeforeTheAnswer() {
        visitor.openAfresh(PAGE);
        assertThat(visitor.find(exercise("K")).getText()).doesNotContain("Reveal");
        visitor.click(cell("K", 3, 3) + " input");
        visitor.press(exercise("K"), "Hint");
        assertThat(feedback("K")).contains("row 3, column 3", "[k]1 + [k]2");
        assertThat(visitor.find("main").getText()).doesNotContain("14400");
        visitor.press(exercise("K"), "Reveal this entry");
        assertThat(values("K")).containsOnlyOnce("14400").containsOnly("14400", "");
        visitor.click(exercise("K") + " .feedback a");
        assertThat(visitor.find(cell("K", 3, 3)).getText()).isEqualTo("14400");
    }

    @Test
    void entriesSurviveAReloadAndAChangeOfNotationButStayWithTheirProblem() {
        visitor.openAfresh(PAGE);
        visitor.click(cell("Du", 3, 1) + " input");
        visitor.press(exercise("Du"), "Hint");
        visitor.press(exercise("Du"), "Reveal this entry");
        visitor.click(cell("Du", 1, 1) + " input");
        visitor.type("4.575e-4", Keys.TAB, "12");
        visitor.browser().driver().navigate().refresh();
        assertThat(values("Du")).startsWith("4.575e-4", "12");
        assertThat(states("Du")).containsExactly("right", "wrong", "revealed");
        visitor.open(Visitor.EXAMPLE_2 + "practice-kassimali.html");
        assertThat(states("Du")).containsExactly("right", "wrong", "revealed");
        visitor.open("sets/frames/example-4/practice.html");
        assertThat(states("Du")).containsOnly("empty");
    }

    @Test
    void worksByKeyboardAlone() {
        visitor.openAfresh(PAGE);
        visitor.tabTo("nav.steps a[href='#partition']");
        visitor.type(Keys.ENTER);
        visitor.await("document.activeElement.id === 'partition'");
        visitor.tabTo("#K11 input");
        visitor.type("30362.9", Keys.ARROW_RIGHT, "7516", Keys.ARROW_DOWN, "6645", Keys.ESCAPE);
        assertThat(states("K11")).filteredOn("right"::equals).hasSize(3);
        visitor.type(Keys.TAB, Keys.ENTER);
        visitor.tabTo(".feedback button:last-child");
        visitor.type(Keys.ENTER);
        assertThat(states("K11")).filteredOn("revealed"::equals).hasSize(6);
        visitor.tabTo(".exercise > .exercise-buttons button:last-of-type");
        visitor.type(Keys.ENTER);
        assertThat(states("K11")).containsOnly("empty");
        visitor.type(Keys.TAB, Keys.ENTER);
        assertThat(states("K11")).as("after Undo").containsOnly("right", "revealed");
    }

    @Test
    void takesAMatrixFromTheRealClipboard() {
        visitor.openAfresh(Visitor.EXAMPLE_2 + "index.html");
        visitor.hover(cell("K11", 1, 1));
        visitor.press(".copier", "Spreadsheet");
        visitor.await("document.querySelector('.copied')");
        visitor.open(PAGE);
        visitor.click(cell("K11", 2, 2) + " input");
        visitor.pasteClipboard();
        assertThat(states("K11")).containsOnly("right");
    }

    @Test
    void takesMatricesAsOtherProgramsPrintThem() {
        visitor.openAfresh(PAGE);
        for (String text : List.of(
                "30362.9\t7516.16\t768\r\n7516.16\t6645.12\t976\r\n768\t976\t14400\r\n",
                "[30362.9 7516.16 768; 7516.16 5978.45 + 666.667 976; 768 976 14400]",
                "K =\n\n   1.0e+04 *\n\n    3.0363    0.7516    0.0768\n    0.7516    0.6645    0.0976\n    0.0768    0.0976    1.4400\n",
                "array([[30362.9 ,  7516.16,\n 768.  ],\n       [ 7516.16,  6645.12,   976.  ],\n       [  768.  ,   976.  , 14400.  ]])",
                "[[3.03629e+04 7.51616e+03 7.68000e+02]\n [7.51616e+03 6.64512e+03 9.76000e+02]\n [7.68000e+02 9.76000e+02 1.44000e+04]]",
                "30362.9,7516.16,768\n7516.16,6645.12,976\n768,976,14400")) {
            visitor.press(exercise("K11"), "Clear");
            paste(cell("K11", 1, 1), text);
            assertThat(states("K11")).as(text).containsOnly("right");
        }
        paste(cell("Du", 1, 1), "[ 4.575e-04 -1.794e-03 -5.278e-04]");
        assertThat(states("Du")).containsOnly("right");
        paste(cell("K11", 3, 3), "1\t2\n3\t4");
        assertThat(feedback("K11")).contains("2 × 2", "1 × 1");
        assertThat(states("K11")).containsOnly("right");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "frames/example-4",
                "more-examples/two-span-beam",
                "trusses/1-wall-bracket",
                "sway-frames/1-portal"
            })
    void whateverTheWorksheetCopiesIsMarkedRight(String problem) {
        visitor.openAfresh("sets/" + problem + "/index.html");
        visitor.expose("formats.js", "FORMATS");
        Object copies = visitor.script("""
                return [...document.querySelectorAll('.matrix table[data-id]')].flatMap(table =>
                  ['MATLAB', 'NumPy', 'Spreadsheet'].map(format => [table.id, FORMATS[format](table)]));
                """);
        visitor.open("sets/" + problem + "/practice.html");
        List<?> verdicts = (List<?>) visitor.script(PASTE + """
                return arguments[0].filter(([id]) => document.getElementById(id)?.closest('.exercise')).map(([id, text]) => {
                  const table = document.getElementById(id);
                  table.closest('.exercise').querySelector('.exercise-buttons button:last-of-type').click();
                  paste(table.querySelector('input'), text);
                  return table.querySelector('.answer-box:not([data-state=right])') ? `${id}: ${text}` : 'right';
                });
                """, copies);
        assertThat(verdicts.stream().map(String::valueOf))
                .hasSizeGreaterThan(20)
                .containsOnly("right");
    }

    @Test
    void readsFiguresAsStudentsWriteThem() {
        visitor.openAfresh(PAGE);
        visitor.expose("figures.js", "figure, pasted");
        String read = "const value = figure(arguments[0], {factor: 'EI', power: -1}); return String(value)";
        Map.of(
                        "−1.5×10⁻³",
                        -0.0015,
                        "1.5x10^-3",
                        0.0015,
                        "4.575(10^-4)",
                        4.575e-4,
                        "29 000",
                        29000.0,
                        "-2^2",
                        -4.0,
                        "=12*200/6^3",
                        100 / 9.0,
                        "1/sqrt(4)",
                        0.5,
                        "45/EI",
                        45.0,
                        ".5E+1",
                        5.0,
                        "2**3 - 1",
                        7.0)
                .forEach((text, value) -> assertThat(Double.parseDouble((String) visitor.script(read, text)))
                        .as(text)
                        .isCloseTo(value, within(1e-12)));
        for (String text :
                List.of("1,5", "45EI", "45/EA", "1 2", "1.2.3", "2e", "1/0", "(1", "-", "5 kN", "constructor")) {
            assertThat(visitor.script(read, text)).as(text).isEqualTo("NaN");
        }
    }

    @Test
    void noTextBreaksTheReaders() {
        visitor.openAfresh(PAGE);
        visitor.expose("figures.js", "figure, pasted");
        String[] pieces = {
            "1", "2.5", "e", "-", "+", "*", "/", "^", "(", ")", "[", "]", ";", ",", " ", "\t", "\n", "sqrt", "EI", "×",
            "array(", "K = ", "⁻³"
        };
        Random random = new Random(6);
        List<String> texts = Stream.generate(() -> random.ints(random.nextInt(30), 0, pieces.length)
                        .mapToObj(i -> pieces[i])
                        .collect(Collectors.joining()))
                .limit(3000)
                .toList();
        assertThat((List<?>) visitor.script("""
                return arguments[0].filter(text => Math.abs(figure(text)) === Infinity || pasted(text).some(row => row.length === 0));
                """, texts)).isEmpty();
    }

    private void paste(String cell, String text) {
        visitor.script(PASTE + "paste(arguments[0], arguments[1])", visitor.find(cell + " input"), text);
    }

    private String exercise(String id) {
        return ".exercise:has([data-id='" + id + "'])";
    }

    private String feedback(String id) {
        return visitor.find(exercise(id) + " .feedback").getText();
    }

    private List<String> states(String id) {
        return visitor.attributes("[data-id='" + id + "'] .answer-box", "data-state");
    }

    private List<String> values(String id) {
        List<?> values = (List<?>) visitor.script(
                "return [...document.getElementById(arguments[0]).querySelectorAll('input')].map(input => input.value)",
                id);
        return values.stream().map(String::valueOf).toList();
    }
}
