package stiff.model;

/** Something that acts on one member. Distances run from its {@code from} node and lie within its length. */
public sealed interface MemberLoad {
    Member member();

    /** Whether it bends the member, rather than only stretching it. */
    default boolean bends() {
        return this instanceof Couple
                || (this instanceof Point point && point.direction().actsAcross(member()))
                || (this instanceof Distributed spread && spread.direction().actsAcross(member()))
                || (this instanceof Temperature heat && heat.curvature() != 0);
    }

    record Point(Member member, double force, double at, LoadDirection direction) implements MemberLoad {}

    /**
     * Varies linearly from {@code w1} at {@code start} to {@code w2} at {@code end}.
     *
     * @param projected the intensity is per length of the member's projection across the load's direction
     */
    record Distributed(
            Member member, double w1, double w2, double start, double end, LoadDirection direction, boolean projected)
            implements MemberLoad {
        public boolean uniform() {
            return w1 == w2;
        }

        public boolean wholeSpan() {
            return start == 0 && end == member.length();
        }

        /** What turns the given intensity into one per length of member. */
        public double projection() {
            return projected ? Math.abs(direction.localTo(member).y()) : 1;
        }
    }

    /** Counter-clockwise. */
    record Couple(Member member, double moment, double at) implements MemberLoad {}

    /** Rises of temperature; {@code top} is the +local-y face. */
    record Temperature(Member member, double top, double bottom) implements MemberLoad {
        public double mean() {
            return (top + bottom) / 2;
        }

        /** The curvature of the member if nothing held it, positive when it sags. */
        public double curvature() {
            return top == bottom
                    ? 0
                    : member.section().alpha()
                            * (bottom - top)
                            / member.section().depth();
        }
    }

    /** Made too long (+) or too short (-). */
    record Misfit(Member member, double excess) implements MemberLoad {}
}
