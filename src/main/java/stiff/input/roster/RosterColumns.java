package stiff.input.roster;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a roster hold the id and the name.
 *
 * @param ids the columns that could be the id, best first
 * @param names one column, or the given name's and the family name's
 */
record RosterColumns(List<Integer> ids, List<Integer> names) {
    // Canvas has both its own "ID" and the institution's "SIS User ID"; Moodle has "ID number", which may be empty.
    private static final List<String> IDS = List.of(
            "studentid",
            "studentnumber",
            "studentno",
            "idnumber",
            "sisuserid",
            "id",
            "userid",
            "sisloginid",
            "matriculationnumber",
            "matricno",
            "rollnumber",
            "rollno",
            "netid",
            "username",
            "loginid",
            "login",
            "identifier",
            "emailaddress",
            "email",
            "idno",
            "regno",
            "registrationno",
            "registrationnumber",
            "candidatenumber",
            "orgdefinedid");
    private static final List<String> FULL_NAMES = List.of("name", "fullname", "studentname", "student");
    private static final List<String> GIVEN_NAMES =
            List.of("firstname", "firstnames", "givenname", "givennames", "forename", "forenames", "first");
    private static final List<String> FAMILY_NAMES = List.of("lastname", "surname", "familyname", "last");

    /** The columns, if this row is a header. {@code idColumn} is the heading that the user chose for the id. */
    static Optional<RosterColumns> of(List<String> row, @Nullable String idColumn) {
        List<String> headings = row.stream().map(RosterColumns::fold).toList();
        List<Integer> whole = find(headings, FULL_NAMES);
        // A list of names and nothing else has no other ids.
        boolean namesAlone = idColumn == null
                && !whole.isEmpty()
                && row.size() == 1
                && row.get(0).matches("[\\p{L} _]++");
        List<Integer> ids = namesAlone ? whole : find(headings, idColumn == null ? IDS : List.of(fold(idColumn)));
        return ids.isEmpty() ? Optional.empty() : Optional.of(new RosterColumns(ids, names(headings, whole)));
    }

    /** How many known columns there are; none for a lone heading of names, which may be only a title. */
    long count() {
        return ids.equals(names)
                ? 0
                : Stream.concat(ids.stream(), names.stream()).distinct().count();
    }

    private static List<Integer> names(List<String> headings, List<Integer> whole) {
        List<Integer> given = find(headings, GIVEN_NAMES);
        List<Integer> family = find(headings, FAMILY_NAMES);
        // Beside "Surname", a column headed "Name" holds the given name.
        List<Integer> first = given.isEmpty() ? find(headings, List.of("name")) : given;
        if (!first.isEmpty() && !family.isEmpty()) {
            return List.of(first.get(0), family.get(0));
        }
        return Stream.of(whole, given, family).flatMap(List::stream).limit(1).toList();
    }

    private static List<Integer> find(List<String> headings, List<String> words) {
        return words.stream().map(headings::indexOf).filter(index -> index >= 0).toList();
    }

    private static String fold(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceFirst("(?<!id ?)#$", "no")
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
