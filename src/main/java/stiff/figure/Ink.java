package stiff.figure;

/** The colours of a drawing, named for their use. Those that text is written in contrast with white by 4.5 to 1 or more. */
public enum Ink {
    STRUCTURE(0x1c2430),
    MUTED(0x5f6b7a),
    FAINT(0xb9c1cb),
    PAPER(0xffffff),
    SUPPORT_FILL(0xdfe4ea),
    LOAD(0xb3261e),
    LOAD_FILL(0xfbe9e7),
    REACTION(0x1b6e3c),
    FREE(0x1556a8),
    TIED(0x7a3e9d),
    DIAGRAM(0x1556a8),
    POSITIVE_FILL(0xdbe8f8),
    NEGATIVE_FILL(0xfbe3d6);

    private final int rgb;

    Ink(int rgb) {
        this.rgb = rgb;
    }

    public int rgb() {
        return rgb;
    }
}
