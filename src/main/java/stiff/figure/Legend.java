package stiff.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import stiff.model.Vector2;

/** Lines of explanation under a drawing, each with a sample of the mark that it explains if there is one. */
final class Legend {
    private static final double SAMPLE = 28;
    private static final double SPACE = 18;
    private static final double ROW = 19;

    /** {@code sample} draws between two points. */
    private record Entry(
            Text text, double sampleWidth, @Nullable BiConsumer<Vector2, Vector2> sample) {
        double width() {
            return text.width() + (sample == null ? 0 : sampleWidth + 7);
        }
    }

    private final Canvas canvas;
    private final List<Entry> entries = new ArrayList<>();

    Legend(Canvas canvas) {
        this.canvas = canvas;
    }

    Legend note(String words) {
        return note(Text.of(words));
    }

    Legend note(Text text) {
        entries.add(new Entry(text, 0, null));
        return this;
    }

    Legend key(String words, BiConsumer<Vector2, Vector2> sample) {
        return key(Text.of(words), sample);
    }

    Legend key(Text text, BiConsumer<Vector2, Vector2> sample) {
        entries.add(new Entry(text, SAMPLE, sample));
        return this;
    }

    Legend dot(String words, Consumer<Vector2> sample) {
        entries.add(new Entry(Text.of(words), 6, (a, b) -> sample.accept(Geometry.between(a, b, 0.5))));
        return this;
    }

    /** Sets the entries in centred rows below everything else. */
    void draw() {
        Box drawn = canvas.settle();
        double room = Math.max(drawn.width(), Math.min(340, 1.1 * drawn.width() + 10));
        double y = drawn.bottom() - 16;
        int next = 0;
        while (next < entries.size()) {
            int first = next;
            double width = entries.get(next++).width();
            while (next < entries.size() && width + SPACE + entries.get(next).width() <= room) {
                width += SPACE + entries.get(next++).width();
            }
            double middle = Math.max(
                    Math.min(0, drawn.right() - width / 2),
                    Math.min(drawn.left() + width / 2, drawn.centre().x()));
            row(entries.subList(first, next), middle - width / 2, y);
            y -= ROW;
        }
    }

    private void row(List<Entry> row, double left, double y) {
        double x = left;
        for (Entry entry : row) {
            if (entry.sample != null) {
                entry.sample.accept(new Vector2(x, y), new Vector2(x + entry.sampleWidth, y));
            }
            x += entry.width();
            canvas.label(entry.text, Ink.MUTED, List.of(Spot.on(new Vector2(x - entry.text.width() / 2, y))));
            x += SPACE;
        }
    }
}
