package stiff.render.paging;

import stiff.figure.Drawing;
import stiff.render.Paper;

/** The room that a block has. */
public record Area(double width, double height) {
    // The margins and indents in templates/latex/preamble.tex and templates/html/pdf/page.css.
    private static final double SIDE_MARGIN = 20 * 72 / 25.4;
    private static final double END_MARGIN = 22 * 72 / 25.4;
    private static final double BOX_SURROUND = 18;
    private static final double INDENT = 20;
    // However deeply blocks are nested, they are fitted to this much at least.
    private static final double NARROWEST = 60;
    private static final double POINTS_PER_PIXEL = 0.64;

    /** What the margins leave of a page. */
    public static Area of(Paper paper) {
        return switch (paper) {
            case A4 -> new Area(595.27 - 2 * SIDE_MARGIN, 841.88 - 2 * END_MARGIN);
            case LETTER -> new Area(612 - 2 * SIDE_MARGIN, 792 - 2 * END_MARGIN);
        };
    }

    public Area withWidth(double newWidth) {
        return new Area(newWidth, height);
    }

    /** What a box's frame and padding leave. */
    public Area inBox() {
        return narrowed(BOX_SURROUND);
    }

    /** What the margin of a list or a quotation leaves. */
    public Area indented() {
        return narrowed(INDENT);
    }

    private Area narrowed(double by) {
        return withWidth(Math.max(NARROWEST, width - by));
    }

    /** The height of the tallest thing that is kept whole; it leaves room for a heading and a few lines above. */
    public double tallest() {
        return 0.8 * height;
    }

    /** Points to a pixel of a drawing: its labels come out a little smaller than the text, or less if it must fit. */
    public double scale(Drawing drawing) {
        return Math.min(POINTS_PER_PIXEL, Math.min(width / drawing.width(), tallest() / drawing.height()));
    }
}
