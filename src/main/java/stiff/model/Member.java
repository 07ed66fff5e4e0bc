package stiff.model;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A straight prismatic member. Local x runs from {@code from} to {@code to}; local y is 90 degrees counter-clockwise.
 *
 * @param releases the ends that pass no moment, as the user released them
 * @param bar pin-ended; every member of a truss is
 * @param rigid does not stretch under force; only ever set in a frame
 * @param propped the end taken as pinned when the fixed-end forces are looked up
 * @param overhang replaced by its static force and couple at the supported end
 */
public record Member(
        String name,
        Node from,
        Node to,
        Section section,
        Set<End> releases,
        boolean bar,
        boolean rigid,
        @Nullable End propped,
        boolean overhang) {
    public Member {
        releases = Set.copyOf(releases);
    }

    public Node node(End end) {
        return end == End.FROM ? from : to;
    }

    public End endAt(Node node) {
        return from.name().equals(node.name()) ? End.FROM : End.TO;
    }

    /** The node at the other end from this one. */
    public Node across(Node node) {
        return node(endAt(node).other());
    }

    /** Whether this end turns freely of its joint, by a release or because the member is a bar. */
    public boolean pinned(End end) {
        return bar || releases.contains(end);
    }

    public double length() {
        return to.position().minus(from.position()).length();
    }

    /** The unit vector along local x: the direction cosines. */
    public Vector2 direction() {
        return to.position().minus(from.position()).unit();
    }

    public Vector2 pointAt(double distance) {
        return from.position().plus(direction().times(distance));
    }
}
