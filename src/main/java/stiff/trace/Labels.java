package stiff.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stiff.model.Axis;

/** The rows or columns of a table, in order. */
public final class Labels {
    /** The one unnamed column of a vector, and the one row of a scalar. */
    public static final Labels SINGLE = new Labels(List.of(new Label("", false, Axis.X)));

    /** Up to this many codes are found sooner by looking at each than by hashing, and every member has its own few. */
    private static final int FEW = 8;

    private final List<Label> list;
    private final String[] codes;
    private final Map<String, Integer> positions;

    public Labels(List<Label> list) {
        this.list = List.copyOf(list);
        codes = new String[list.size()];
        positions = codes.length > FEW ? new HashMap<>() : Map.of();
        for (int i = 0; i < codes.length; i++) {
            codes[i] = list.get(i).code();
            if (codes.length > FEW) {
                positions.put(codes[i], i);
            }
        }
    }

    public List<Label> list() {
        return list;
    }

    public Label get(int index) {
        return list.get(index);
    }

    public int size() {
        return codes.length;
    }

    /** The position of a code, or -1. */
    public int indexOf(String code) {
        if (codes.length > FEW) {
            return positions.getOrDefault(code, -1);
        }
        int index = codes.length - 1;
        while (index >= 0 && !codes[index].equals(code)) {
            index--;
        }
        return index;
    }

    /** The position here of each of the other's codes, or -1. */
    int[] indicesOf(Labels other) {
        int[] indices = new int[other.size()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = indexOf(other.codes[i]);
        }
        return indices;
    }

    public List<String> codes() {
        return List.of(codes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Labels labels && size() == labels.size() && list.equals(labels.list));
    }

    @Override
    public int hashCode() {
        return list.hashCode();
    }
}
