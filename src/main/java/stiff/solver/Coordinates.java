package stiff.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import stiff.model.Axis;
import stiff.model.Node;
import stiff.trace.Label;
import stiff.trace.Labels;

/** The structure's coordinates in ascending code order. */
public final class Coordinates {
    /** Beyond this many coordinates nobody reads the structure's matrices, so they are not recorded. */
    public static final int READABLE = 60;

    private final List<Coordinate> all;
    private final List<Node> idleJoints;
    private final Map<Freedom, Integer> positions = new HashMap<>();
    private final Labels labels;

    Coordinates(List<Coordinate> coordinates, List<Node> idleJoints) {
        this.all = coordinates.stream()
                .sorted(Comparator.comparingInt(Coordinate::code))
                .toList();
        this.idleJoints = List.copyOf(idleJoints);
        this.labels = labelsOf(all);
        for (int i = 0; i < all.size(); i++) {
            positions.put(all.get(i).freedom(), i);
        }
    }

    static Labels labelsOf(List<Coordinate> coordinates) {
        List<Label> labels = new ArrayList<>();
        for (Coordinate coordinate : coordinates) {
            labels.add(coordinate.label());
        }
        return new Labels(labels);
    }

    public List<Coordinate> all() {
        return all;
    }

    public List<Coordinate> with(Coordinate.Status status) {
        return all.stream().filter(coordinate -> coordinate.status() == status).toList();
    }

    public Labels labels() {
        return labels;
    }

    public Labels labels(Coordinate.Status status) {
        return labelsOf(with(status));
    }

    /** Joints at which every member end is pinned, so that the joint's own rotation was dropped. */
    public List<Node> idleJoints() {
        return idleJoints;
    }

    /** Whether the structure's own matrices are left out of the trace. */
    public boolean large() {
        return all.size() > READABLE;
    }

    /** A node's coordinate; at a hinge it has no single rotation. */
    public Optional<Coordinate> at(Node node, Axis axis) {
        return find(Freedom.at(node, axis));
    }

    Optional<Coordinate> find(Freedom freedom) {
        Integer position = positions.get(freedom);
        return position == null ? Optional.empty() : Optional.of(all.get(position));
    }

    /** Where a member's global rows stand in code order. */
    int[] indicesOf(Element element) {
        int[] indices = new int[element.coordinates().size()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = indexOf(element.coordinates().get(i).freedom());
        }
        return indices;
    }

    int indexOf(Freedom freedom) {
        return Objects.requireNonNull(positions.get(freedom));
    }
}
