package stiff.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Lists names in a sentence. */
public final class Names {
    private Names() {}

    /** Such as "A, B and C". Of more than {@code most}, the last places go to a count: "A, B and 5 more". */
    public static String list(Collection<String> names, String conjunction, int most) {
        List<String> shown = new ArrayList<>(names.stream().limit(most).toList());
        if (names.size() > most) {
            shown.set(most - 1, (names.size() - most + 1) + " more");
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " " + conjunction + " " + shown.get(last);
    }
}
