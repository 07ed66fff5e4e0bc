package stiff.render.pdf;

import java.util.List;
import stiff.model.Vector2;
import stiff.render.paging.Item;
import stiff.render.paging.Panel;
import stiff.worksheet.block.Inline;
import stiff.worksheet.block.Matrix;

/** Draws a matrix: its entries, brackets, partition lines and code numbers. */
final class MatrixStamp {
    private static final Type ENTRY = Type.TEXT.times(Panel.ENTRY_SIZE);
    private static final Type LABEL = Type.TEXT.times(Panel.LABEL_SIZE).coloured(Type.MUTED);
    // The height of a minus sign above the baseline, on which the brackets are centred.
    private static final double AXIS = 2.5;
    private static final double BRACKET = 0.6;
    private static final double TICK = 3;

    private final Panel panel;
    private final Matrix matrix;
    private final double[] lefts;
    private final double[] tops;
    private final double width;
    private final double height;

    private MatrixStamp(Panel panel) {
        this.panel = panel;
        matrix = panel.matrix();
        lefts = edges(panel.columnWidths());
        tops = edges(panel.rowHeights());
        width = lefts[lefts.length - 1];
        height = tops[tops.length - 1];
    }

    /** The matrix with its factor, under a note that may be empty. */
    static Stamp of(Panel panel, String note) {
        MatrixStamp body = new MatrixStamp(panel);
        List<Inline> factor = panel.matrix().factor();
        Stamp front = factor.isEmpty()
                ? Stamp.space(0)
                : Stamp.row(List.of(Type.TEXT.set(factor, true), Stamp.space(Item.GAP)));
        double labels = panel.height() - body.height;
        double above = body.height / 2 + AXIS;
        Stamp bracketed = new Stamp(
                panel.width() - front.width(),
                above + labels + (note.isEmpty() ? 0 : Panel.HEADROOM),
                body.height - above,
                (canvas, x, baseline) -> {
                    LABEL.times(1.15).in(Face.SERIF_ITALIC).set(note).paint(canvas, x, baseline - above - labels - 3);
                    body.paint(canvas, x, baseline - above);
                });
        return Stamp.row(List.of(front, bracketed));
    }

    private static double[] edges(double[] sizes) {
        double[] edges = new double[sizes.length + 1];
        for (int i = 0; i < sizes.length; i++) {
            edges[i + 1] = edges[i] + sizes[i];
        }
        return edges;
    }

    private void paint(Canvas canvas, double x, double top) {
        for (int column = 0; column < matrix.columnLabels().size(); column++) {
            Stamp label = LABEL.set(matrix.columnLabels().get(column));
            label.paint(canvas, x + lefts[column + 1] - Panel.PADDING - label.width(), top - 3);
        }
        for (int row = 0; row < matrix.rows().size(); row++) {
            for (int column = 0; column < lefts.length - 1; column++) {
                cell(canvas, x, top, row, column);
            }
            if (!matrix.rowLabels().isEmpty()) {
                double baseline = top + (tops[row] + tops[row + 1]) / 2 + AXIS * Panel.ENTRY_SIZE;
                LABEL.set(matrix.rowLabels().get(row)).paint(canvas, x + width + Panel.PADDING - 1, baseline + 0.6);
            }
        }
        canvas.pen(Type.MUTED, 0.5, 2.5f, 2);
        matrix.rowSplits().forEach(row -> canvas.line(x, top + tops[row], x + width, top + tops[row]));
        matrix.columnSplits().forEach(column -> canvas.line(x + lefts[column], top, x + lefts[column], top + height));
        if (panel.cut().opens()) {
            bracket(canvas, x + BRACKET / 2, top, TICK);
        }
        if (panel.cut().closes()) {
            bracket(canvas, x + width - BRACKET / 2, top, -TICK);
        }
    }

    private void bracket(Canvas canvas, double x, double top, double tick) {
        double upper = top + BRACKET / 2;
        double lower = top + height - BRACKET / 2;
        canvas.pen(0, BRACKET);
        canvas.polyline(
                List.of(
                        new Vector2(x + tick, upper),
                        new Vector2(x, upper),
                        new Vector2(x, lower),
                        new Vector2(x + tick, lower)),
                false);
        canvas.stroke();
    }

    private void cell(Canvas canvas, double x, double top, int row, int column) {
        Matrix.Cell cell = matrix.rows().get(row).get(column);
        if (cell.mark() != Matrix.Mark.NONE) {
            canvas.rectangle(
                    x + lefts[column],
                    top + tops[row],
                    lefts[column + 1] - lefts[column],
                    tops[row + 1] - tops[row],
                    shade(cell.mark()));
        }
        List<Stamp> terms =
                panel.terms(cell).stream().map(term -> ENTRY.set(term, false)).toList();
        double right = x + lefts[column + 1] - Panel.PADDING;
        double used = terms.stream().mapToDouble(MatrixStamp::lineHeight).sum();
        double y = top + (tops[row] + tops[row + 1] - used) / 2;
        for (Stamp term : terms) {
            // Entries of ordinary height share a baseline; a tall one is centred.
            boolean tall = term.height() + term.depth() > 1.3 * ENTRY.size();
            double baseline =
                    y + lineHeight(term) / 2 + (tall ? (term.height() - term.depth()) / 2 : 0.32 * ENTRY.size());
            term.paint(canvas, right - term.width(), baseline);
            if (cell.mark() == Matrix.Mark.UNKNOWN) {
                canvas.pen(0, 0.4, 0.6f, 1.2f);
                canvas.line(right - term.width(), baseline + 2.6, right, baseline + 2.6);
            }
            y += lineHeight(term);
        }
    }

    private static double lineHeight(Stamp term) {
        return Panel.termHeight((term.height() + term.depth()) / Panel.ENTRY_SIZE);
    }

    private static int shade(Matrix.Mark mark) {
        return switch (mark) {
            case NONE, SHADED -> 0xe9eef6;
            case UNKNOWN, CARRIED -> 0xfdf3d0;
            case CORRECT -> 0xe4f4e8;
            case WRONG -> 0xfde5e2;
        };
    }
}
