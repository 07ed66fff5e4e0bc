package stiff.model;

/** The way a positive member load points. */
public enum LoadDirection {
    DOWN,
    UP,
    LEFT,
    RIGHT,
    LOCAL_X,
    LOCAL_Y;

    /** A smaller component of a unit vector is round-off. */
    private static final double NEGLIGIBLE = 1e-12;

    public boolean isLocal() {
        return this == LOCAL_X || this == LOCAL_Y;
    }

    /** The unit vector in global axes. */
    public Vector2 on(Member member) {
        return switch (this) {
            case DOWN -> new Vector2(0, -1);
            case UP -> Vector2.UP;
            case LEFT -> new Vector2(-1, 0);
            case RIGHT -> Vector2.RIGHT;
            case LOCAL_X -> member.direction();
            case LOCAL_Y -> member.direction().normal();
        };
    }

    /** The unit vector in the member's axes. */
    public Vector2 localTo(Member member) {
        return switch (this) {
            case LOCAL_X -> Vector2.RIGHT;
            case LOCAL_Y -> Vector2.UP;
            default -> on(member).toAxes(member.direction());
        };
    }

    public boolean actsAcross(Member member) {
        return Math.abs(localTo(member).y()) > NEGLIGIBLE;
    }

    public boolean actsAlong(Member member) {
        return Math.abs(localTo(member).x()) > NEGLIGIBLE;
    }
}
