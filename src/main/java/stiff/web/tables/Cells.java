package stiff.web.tables;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The text in a row's fields, by column. A column that is left out is empty, and a ticked box holds "true". */
public record Cells(Map<String, String> byColumn) {
    static final String TICKED = "true";

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028\\u2029\\uFFFE\\uFFFF&&[^\\n]]");

    public Cells {
        SortedMap<String, String> filled = new TreeMap<>();
        byColumn.forEach((column, text) -> filled.put(column, clean(text)));
        filled.values().removeIf(String::isEmpty);
        byColumn = Collections.unmodifiableSortedMap(filled);
    }

    static String clean(String typed) {
        return UNPRINTABLE.matcher(typed).replaceAll(" ").strip();
    }

    String get(String column) {
        return byColumn.getOrDefault(column, "");
    }

    Cells with(String column, String text) {
        Map<String, String> changed = new TreeMap<>(byColumn);
        changed.put(column, text);
        return new Cells(changed);
    }

    boolean ticked(String column) {
        return !get(column).isEmpty();
    }
}
