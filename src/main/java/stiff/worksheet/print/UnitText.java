package stiff.worksheet.print;

import java.util.List;
import stiff.model.Dimension;
import stiff.model.Factor;
import stiff.model.Units;
import stiff.worksheet.block.Inline;

/**
 * What follows a coefficient: its unit, and the section's symbol if there is one. A stiffness is 0.75 EI/m and a
 * rotation 45 kN·m²/EI.
 */
record UnitText(String before, String symbol, String after) {
    static UnitText of(Units units, Dimension dimension, Factor factor) {
        if (!factor.present()) {
            return new UnitText(units.label(dimension), "", "");
        }
        Dimension own = dimension.over(factor.dimension());
        String label = units.label(own);
        if (factor.power() < 0) {
            return new UnitText(label + "/", factor.printedSymbol(), "");
        }
        return own.force() == 0 && own.length() < 0
                ? new UnitText("", factor.printedSymbol(), "/" + units.label(own.power(-1)))
                : new UnitText("", factor.printedSymbol(), label.isEmpty() ? "" : " " + label);
    }

    /** The section's symbol without any unit. */
    static UnitText bare(Factor factor) {
        return new UnitText(factor.power() < 0 ? "/" : "", factor.present() ? factor.printedSymbol() : "", "");
    }

    boolean isEmpty() {
        return before.isEmpty() && symbol.isEmpty();
    }

    /** What stands between the number and this. */
    String space() {
        return isEmpty() || before.startsWith("/") ? "" : " ";
    }

    List<Inline> inlines() {
        return Wording.of("{}{}{}", before, Symbols.inlines(symbol), after);
    }

    Tex following(Tex number) {
        if (isEmpty()) {
            return number;
        }
        String tex = (space().isEmpty() ? "" : "\\,") + upright(before) + symbol + upright(after);
        return number.then(tex, space() + before + symbol + after).as(Tex.Kind.FIGURE);
    }

    private static String upright(String label) {
        return label.isEmpty() ? "" : Tex.unit(label.replace(" ", "\\,"));
    }
}
