package stiff.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stiff.model.NotationName;

/** The bar above a solved problem: its solution and practice, the notations, and the downloads. */
record Toolbar(SiteProblem problem, Edition edition, boolean hasPractice) {
    String html(Shell shell) {
        Map<String, Object> variables = new HashMap<>();
        variables.put("practice", edition.practice());
        variables.put("hasPractice", hasPractice);
        variables.put("workedPage", edition.withPractice(false).fileName());
        variables.put("practicePage", edition.withPractice(true).fileName());
        variables.put("notation", title(edition.notation()));
        variables.put("usualNotation", title(edition.usual()));
        variables.put(
                "notations", Stream.of(NotationName.values()).map(this::choice).toList());
        variables.put("downloads", downloads());
        return shell.render("toolbar", variables);
    }

    private Map<String, Object> choice(NotationName notation) {
        return Map.of(
                "label", title(notation),
                "equation", equation(notation),
                "href", edition.in(notation).fileName(),
                "current", notation == edition.notation());
    }

    private List<Map<String, Object>> downloads() {
        List<Map<String, Object>> entries = new ArrayList<>();
        Stream.of(Download.values()).forEach(download -> entries.add(download.entry(problem)));
        entries.add(Map.of("label", "Problem file", "format", "YAML", "href", problem.fileName()));
        return entries;
    }

    private static String title(NotationName notation) {
        return switch (notation) {
            case LECTURE -> "Lecture";
            case HIBBELER -> "Hibbeler";
            case KASSIMALI -> "Kassimali";
            case JOINT_LOAD -> "Joint-load";
        };
    }

    /** The equation by which a student can tell which notation is their course's. */
    private static String equation(NotationName notation) {
        return switch (notation) {
            case LECTURE -> "[Q] = [K][D] + [Q<sup>F</sup>]";
            case HIBBELER -> "Q<sub>k</sub> = K<sub>11</sub>D<sub>u</sub> + K<sub>12</sub>D<sub>k</sub>";
            case KASSIMALI -> "P − P<sub>f</sub> = S d";
            case JOINT_LOAD -> "[K][D] = [A<sub>j</sub>] − [A<sub>r</sub>]";
        };
    }
}
