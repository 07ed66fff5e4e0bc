package stiff.trace;

import java.util.Arrays;
import java.util.Optional;

/** The eleven steps of a worked solution, in order. */
public enum Step {
    PROBLEM("problem", "Problem"),
    MODEL("model", "Model"),
    MEMBERS("members", "Member stiffness matrices"),
    FIXED_END("fixed-end", "Fixed-end forces"),
    ASSEMBLY("assembly", "Assembly"),
    PARTITION("partition", "Partition"),
    SOLVE("solve", "Solve"),
    BACK_SUBSTITUTION("back-substitution", "Back-substitution"),
    REACTIONS("reactions", "Reactions"),
    DIAGRAMS("diagrams", "Diagrams"),
    ANSWERS("answers", "Answers");

    private final String id;
    private final String title;

    Step(String id, String title) {
        this.id = id;
        this.title = title;
    }

    public static Optional<Step> withId(String id) {
        return Arrays.stream(values()).filter(step -> step.id.equals(id)).findFirst();
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }
}
