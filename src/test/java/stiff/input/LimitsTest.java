package stiff.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stiff.input.Samples.altered;
import static stiff.input.Samples.errors;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stiff.model.Structure;

class LimitsTest {
    private static String beamOf(int members) {
        StringBuilder text = new StringBuilder("nodes:\n");
        IntStream.rangeClosed(0, members).forEach(i -> text.append(" " + i + ": " + i + "\n"));
        text.append("members:\n");
        IntStream.range(0, members).forEach(i -> text.append(" " + i + ": {from: " + i + ", to: " + (i + 1) + "}\n"));
        return text.toString();
    }

    private static void assertRefused(String text, String words) {
        assertThat(errors(text))
                .singleElement()
                .satisfies(message -> assertThat(message.text()).contains(words));
    }

    @Test
    void members() {
        assertThat(Samples.structure(beamOf(20_000)).members()).hasSize(20_000);
        assertRefused(beamOf(20_001), "20,001 members, more than the limit of 20,000");
    }

    @Test
    void loads() {
        assertRefused(beamOf(999) + "loads:\n" + "- {node: all, fy: 1}\n".repeat(201), "200,000");
        String most = beamOf(1000) + "loads:\n" + "- {member: all, uniform: 1, dir: up}\n".repeat(40);
        assertThat(Samples.structure(most).memberLoads()).hasSize(40_000);
        assertRefused(most + "- {member: 1, uniform: 1, dir: up}", "loads on members than the limit of 40,000");
    }

    @Test
    void smallestValue() {
        String loaded = beamOf(1) + "loads: [{node: 1, fy: SIZE}]";
        assertThat(Samples.structure(loaded.replace("SIZE", "1e-24"))
                        .nodeLoads()
                        .get(0)
                        .fy())
                .isEqualTo(1e-24);
        assertRefused(loaded.replace("SIZE", "9e-25"), "too small");
    }

    @Test
    void fileSize(@TempDir Path folder) throws IOException {
        Path big = Files.writeString(folder.resolve("big.yaml"), "#".repeat(10_000_001));
        assertThatThrownBy(() -> ProblemReader.read(big, Map.of())).hasMessageContaining("10 MB");
        assertRefused("#".repeat(10_000_001), "10 MB");
    }

    @Test
    void nesting() {
        assertRefused("nodes: " + "[".repeat(100_000), "20 levels");
        assertRefused("nodes: &loop [*loop]", "anchor");
    }

    @Test
    void aliases() {
        StringBuilder laughs = new StringBuilder("a0: &a0 [x, x]\n");
        IntStream.range(1, 12)
                .forEach(i -> laughs.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n"));
        assertRefused(laughs.toString(), "aliases");
        assertRefused("a: &a " + "x".repeat(100_000) + "\nb: [" + "*a,".repeat(1000) + "]", "aliases");
    }

    @Test
    void expressions() {
        assertRefused(altered("beam", "25", "1+".repeat(500) + "1"), "1000 characters");
        assertRefused(altered("beam", "25", "(".repeat(41) + "1" + ")".repeat(41)), "40 levels");
        StringBuilder doubling = new StringBuilder(altered("beam", "25", "p30") + "parameters:\n  p0: 1\n");
        IntStream.rangeClosed(1, 30)
                .forEach(i -> doubling.append("  p" + i + ": p" + (i - 1) + " + p" + (i - 1) + "\n"));
        assertRefused(doubling.toString(), "1000 characters");
        assertRefused(
                beamOf(3000) + "loads: [{member: all, couple: 1, at: L" + " ".repeat(900) + "/ 2}]",
                "2,000,000 characters");
    }

    @Test
    void textAndParameters() {
        assertRefused(Samples.BEAM + "statement: " + "x".repeat(50_001), "50,000 characters");
        assertRefused(
                Samples.BEAM + "parameters: {w: " + "x".repeat(900) + "}\nnote: " + "{{w}}".repeat(9000),
                "50,000 characters");
        assertRefused(altered("beam", "2: {from", "x".repeat(101) + ": {from"), "100 characters");
        assertRefused(Samples.BEAM + "parameters: {w: {from: 0, to: 1, step: 1e-9}}", "10,000");
    }

    @Test
    void errorsShown() {
        List<Message> errors = errors(beamOf(500).replace("to: ", "to: n"));
        assertThat(errors).hasSize(101);
        assertThat(errors.get(100).cause()).contains("more errors");
    }

    @Test
    void aDamagedFileIsReadOrRefusedButNeverCrashesTheReader() {
        List<String> pieces = List.of(
                "", "", "0", "-", "1e308", "EI", "L", "all", "w", "{{w}}", "[]", "{}", "[1]", "{y: 1}", "null", "A",
                "span", ":", ",", "\t", "\n", "“", "'", "&a ", "*a", "<<", "!", "? ", "|", "#", "\u0001", "\uD83D",
                " mm", "/0");
        Pattern word = Pattern.compile("\\w+|\\{[^{}]*}|\\[[^]]*]|.");
        List<String> samples = List.of(
                TextFile.read(Samples.EVERY_KEY), TextFile.read(Samples.COURSE.resolve("15-8.yaml")), Samples.TRUSS);
        Random random = new Random(1);
        int read = 0;
        for (int trial = 0; trial < 1500; trial++) {
            String text = samples.get(trial % samples.size());
            for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
                var words = word.matcher(text).results().toList();
                var target = words.get(random.nextInt(words.size()));
                String piece = random.nextBoolean()
                        ? pieces.get(random.nextInt(pieces.size()))
                        : words.get(random.nextInt(words.size())).group();
                text = text.substring(0, target.start()) + piece + text.substring(target.end());
            }
            try {
                Structure structure = Samples.structure(text);
                assertThat(List.of(
                                        structure.members(),
                                        structure.supports(),
                                        structure.nodeLoads(),
                                        structure.memberLoads())
                                .toString())
                        .as(text)
                        .doesNotContain("NaN", "Infinity");
                read++;
            } catch (InputException refusal) {
                assertThat(refusal.messages()).as(text).isNotEmpty().allMatch(message -> message.line() > 0);
            }
        }
        assertThat(read).isBetween(50, 1000);
    }
}
