package stiff.site.lessons;

import java.util.List;
import java.util.stream.Stream;
import stiff.trace.Step;
import stiff.worksheet.print.Wording;

/** A stretch of a lesson's source. */
sealed interface Part {
    /** Markdown, perhaps with values in double braces. */
    record Prose(Line line, String text) implements Part {}

    /**
     * A line of the form {@code :: name arguments | text}.
     *
     * @param body what stands between it and its {@code :: end}, if it has one
     */
    record Directive(Line line, String name, List<String> arguments, String text, List<Part> body) implements Part {
        /** The argument at this position, which the message for a missing one calls {@code what}. */
        String argument(int index, String what) {
            if (index >= arguments.size()) {
                throw line.fault("This " + name + " directive lacks " + what + ".", "Add it; see docs/lessons.md.");
            }
            return arguments.get(index);
        }

        Step step(int index) {
            String id = argument(index, "a step");
            return Step.withId(id)
                    .orElseThrow(() -> line.fault(
                            "There is no step called " + id + ".",
                            "The steps are "
                                    + Wording.list(Stream.of(Step.values())
                                            .map(Step::id)
                                            .toList())
                                    + "."));
        }
    }
}
