package stiff.worksheet.print;

import java.util.List;
import stiff.model.Axis;
import stiff.worksheet.block.Inline;

/**
 * What a notation calls the axes.
 *
 * @param x the letter of the global axis; likewise {@code y}
 */
public record AxisNames(String x, String y, List<Inline> localX, List<Inline> localY) {
    /** The letter of a global axis of translation. */
    public String letter(Axis axis) {
        return axis == Axis.X ? x : y;
    }

    /** Such as x, y* or rotation. */
    public List<Inline> global(Axis axis, boolean starred) {
        return axis == Axis.RZ ? Wording.text("rotation") : Symbols.inlines(letter(axis) + (starred ? "*" : ""));
    }

    /** The component of a symbol along a global axis, such as F_x or F_{y*}, in the markup of {@link Symbols}. */
    public String component(String symbol, Axis axis, boolean starred) {
        return symbol + "_{" + letter(axis) + (starred ? "*}" : "}");
    }

    /** The same for an axis without a star, as a sentence of {@link Wording}. */
    public String component(String symbol, Axis axis) {
        return "$" + component(symbol, axis, false) + "$";
    }
}
