package stiff.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stiff.input.Message;
import stiff.input.ProblemReader;

class WarningsTest {
    private static List<String> warnings(String key, String markdown) {
        String text = "nodes: {A: 0, B: 4}\nmembers: {1: {from: A, to: B}}\nsupports: {A: fixed}\n"
                + "loads: [{node: B, fy: -1}]\n" + key + ": '" + markdown + "'\n";
        return Warnings.of(ProblemReader.parse("p.yaml", text, Map.of()), List.of()).stream()
                .map(Message::text)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"statement", "note"})
    void aFormulaThatWillPrintAsTypedIsNamedOnceWithItsLine(String key) {
        assertThat(warnings(key, "Find $\\theta_B$, $\\thetta_B$ and **again $\\thetta_B$**."))
                .singleElement()
                .asString()
                .startsWith("p.yaml:5:")
                .contains("\\thetta_B", "print as typed");
    }

    @Test
    void aPictureIsNotDroppedInSilence() {
        assertThat(warnings("statement", "See ![the beam](beam.png)."))
                .singleElement()
                .asString()
                .contains("beam.png", "description");
    }

    @ParameterizedTest
    @ValueSource(strings = {"It costs $5 or $6.", "Type `$\\nonsense$`.", "So $$\\frac{wL^2}{8}$$ and 4![K]."})
    void soundTextGetsNone(String markdown) {
        assertThat(warnings("statement", markdown)).isEmpty();
    }
}
