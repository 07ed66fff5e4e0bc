package stiff.figure;

import stiff.figure.Shape.Pen;

/** The few kinds of line that drawings use. */
final class Pens {
    static final Pen HAIRLINE = line(Ink.MUTED, 0.7);

    static final Pen MEMBER = line(Ink.STRUCTURE, 3.2);

    private Pens() {}

    static Pen line(Ink ink, double width) {
        return new Pen(ink, width, false, null);
    }

    static Pen dashed(Ink ink, double width) {
        return new Pen(ink, width, true, null);
    }

    static Pen solid(Ink ink) {
        return new Pen(ink, 0.8, false, ink);
    }

    static Pen outline(Ink ink, Ink fill) {
        return new Pen(ink, 1.2, false, fill);
    }

    static Pen shade(Ink ink) {
        return new Pen(null, 0, false, ink);
    }
}
