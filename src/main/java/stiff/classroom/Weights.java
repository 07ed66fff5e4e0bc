package stiff.classroom;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stiff.input.Fields;
import stiff.input.Report;
import stiff.input.TextFile;
import stiff.input.Words;
import stiff.input.Yaml;
import stiff.input.YamlNode;
import stiff.trace.Step;

/**
 * What earns marks.
 *
 * @param marks what each problem is out of, by slug
 * @param steps each step's share of a problem, split equally among its quantities
 * @param carried the credit, from 0 to 1, for a quantity that follows from the student's own wrong figures
 * @param wrong the credit, from 0 to 1, for the right entries of a quantity that has a wrong one
 */
record Weights(Map<String, Double> marks, Map<Step, Double> steps, double carried, double wrong) {
    static final String FILE = Assignment.INSTRUCTOR + "/weights.yaml";
    static final Weights DEFAULT = new Weights(Map.of(), Map.of(), 1, 0.5);

    private static final double DEFAULT_MARKS = 10;
    private static final List<Step> MARKED = List.of(
            Step.MEMBERS,
            Step.FIXED_END,
            Step.ASSEMBLY,
            Step.PARTITION,
            Step.SOLVE,
            Step.BACK_SUBSTITUTION,
            Step.REACTIONS);

    double marksFor(Exercise exercise) {
        return marks.getOrDefault(exercise.slug(), DEFAULT_MARKS);
    }

    double weightOf(Step step) {
        return steps.getOrDefault(
                step,
                switch (step) {
                    case MEMBERS, ASSEMBLY, SOLVE -> 2.0;
                    default -> 1.0;
                });
    }

    /** The default weights as a file to edit. */
    static String template(List<String> slugs) {
        StringBuilder text = new StringBuilder(
                "# Edit these, then run `stiff grade`.\n\n# What each problem is out of.\nproblems:\n");
        slugs.forEach(slug -> text.append(line(slug, DEFAULT_MARKS)));
        text.append("\n# Each step's share of a problem. Only the ratios matter; 0 leaves a step out.\nsteps:\n");
        MARKED.forEach(step -> text.append(line(step.id(), DEFAULT.weightOf(step))));
        return text + "\n# Credit, from 0 to 1, for a quantity that follows from the student's own earlier mistake.\n"
                + line("carried", DEFAULT.carried).stripLeading()
                + "\n# Credit, from 0 to 1, for the right entries of a quantity that also has a wrong one.\n"
                + line("wrong", DEFAULT.wrong).stripLeading();
    }

    private static String line(String key, double value) {
        return "  " + key + ": " + Csv.number(value, 6) + "\n";
    }

    /** Whatever the file leaves out keeps its default. */
    static Weights read(Path file, List<String> slugs) {
        Report report = new Report(file.toString());
        Fields top = new Fields(
                Yaml.parse(TextFile.read(file), report),
                new Fields.Keys("the weights", "problems", "steps", "carried", "wrong"),
                report);
        Map<String, Double> marks = numbers(top.get("problems"), "the problems", slugs, report);
        Map<String, Double> byId = numbers(
                top.get("steps"), "the steps", MARKED.stream().map(Step::id).toList(), report);
        Map<Step, Double> steps = new EnumMap<>(Step.class);
        MARKED.forEach(step -> steps.put(step, byId.getOrDefault(step.id(), DEFAULT.weightOf(step))));
        if (steps.values().stream().allMatch(weight -> weight == 0)) {
            report.error(top.at("steps"), "Every step has a weight of 0.", "Give at least one a weight above 0.");
        }
        Weights weights = new Weights(
                marks,
                steps,
                top.has("carried") ? number(top.at("carried"), 1, report) : DEFAULT.carried,
                top.has("wrong") ? number(top.at("wrong"), 1, report) : DEFAULT.wrong);
        report.throwIfErrors();
        return weights;
    }

    private static Map<String, Double> numbers(
            @Nullable YamlNode node, String owner, List<String> keys, Report report) {
        Map<String, Double> numbers = new HashMap<>();
        if (node != null) {
            Fields fields = new Fields(node, new Fields.Keys(owner, keys.toArray(String[]::new)), report);
            keys.stream().filter(fields::has).forEach(key -> numbers.put(key, number(fields.at(key), 1000, report)));
        }
        return numbers;
    }

    private static double number(YamlNode node, int most, Report report) {
        String text = node.text().strip();
        if (text.matches("\\d{0,9}\\.?\\d{1,9}") && Double.parseDouble(text) <= most) {
            return Double.parseDouble(text);
        }
        report.error(
                node,
                Words.quote(text) + " is not a number from 0 to " + most + ".",
                "Write a plain number, such as 0.5.");
        return 1;
    }
}
