package stiff.web.tables;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Moves values between cells and a map. A column is named by its path: {@code angle}, {@code settlement.y} for a map
 * within the map, or {@code over.0} and {@code over.1} for a pair.
 */
final class Columns {
    private final List<String> paths;
    private final List<String> keyOrder;

    /** New keys are written in the order of these columns. */
    Columns(String... paths) {
        this(Stream.of(paths).map(Columns::head).distinct().toList(), paths);
    }

    Columns(List<String> keyOrder, String... paths) {
        this.paths = List.of(paths);
        this.keyOrder = keyOrder;
    }

    List<String> keyOrder() {
        return keyOrder;
    }

    Cells read(Tree map) {
        Map<String, String> cells = new TreeMap<>();
        for (String path : paths) {
            Tree value = map.get(head(path));
            String inner = tail(path);
            Tree shown =
                    inner.isEmpty() ? value : isIndex(inner) ? value.item(Integer.parseInt(inner)) : value.get(inner);
            cells.put(path, String.join(", ", shown.words()));
        }
        return new Cells(cells);
    }

    /** Writes only the cells that differ from what the map holds, so that all else stays as it was typed. */
    Tree write(Tree map, Cells cells) {
        Cells before = read(map);
        // Clearing comes first, as two columns can share a key: temperature and temperature.top.
        List<String> changed = paths.stream()
                .filter(path -> !before.get(path).equals(cells.get(path)))
                .sorted(Comparator.comparing(cells::ticked))
                .toList();
        Tree result = map;
        for (String path : changed) {
            result = result.withOrWithout(head(path), value(result.get(head(path)), path, cells.get(path)), keyOrder);
        }
        return result;
    }

    private Tree value(Tree old, String path, String text) {
        Tree typed = Tree.scalar(text.contains("\n") ? text + "\n" : text);
        String inner = tail(path);
        if (inner.isEmpty()) {
            return typed;
        } else if (isIndex(inner)) {
            List<Tree> pair = inner.equals("0") ? List.of(typed, old.item(1)) : List.of(old.item(0), typed);
            return pair.stream().allMatch(Tree::isEmpty) ? Tree.NOTHING : Tree.list(pair);
        }
        List<String> innerOrder = paths.stream()
                .filter(other -> head(other).equals(head(path)))
                .map(Columns::tail)
                .toList();
        return old.withOrWithout(inner, typed, innerOrder);
    }

    private static boolean isIndex(String key) {
        return key.equals("0") || key.equals("1");
    }

    private static String head(String path) {
        return path.contains(".") ? path.substring(0, path.indexOf('.')) : path;
    }

    private static String tail(String path) {
        return path.contains(".") ? path.substring(path.indexOf('.') + 1) : "";
    }
}
