package stiff.worksheet.print;

import java.math.BigDecimal;
import java.util.List;
import stiff.model.Dimension;
import stiff.model.Factor;
import stiff.model.Units;
import stiff.numbers.NumberStyle;
import stiff.numbers.Numeral;
import stiff.trace.Table;
import stiff.worksheet.block.Inline;

/**
 * Prints numbers, alone, in sums and in matrices. A hidden printer leaves room to write instead, and nothing that it
 * makes depends on the values that it is given.
 */
public record Printer(Units units, NumberStyle style, boolean hidden) {
    private static final Inline NUMBER_GAP = new Inline.Gap(7);
    static final Inline WORKING_GAP = new Inline.Gap(26);

    public Printer(Units units, NumberStyle style) {
        this(units, style, false);
    }

    /** The same, to the fewer digits of a final answer. */
    public Printer brief() {
        return new Printer(units, style.brief(), hidden);
    }

    public Inline number(double value) {
        return hidden ? NUMBER_GAP : new Inline.Value(style.format(value));
    }

    public List<Inline> amount(double value, Dimension dimension) {
        return amount(value, dimension, Factor.NONE);
    }

    /** A number and its unit; the dimension is that of the whole figure, its factor included. */
    public List<Inline> amount(double value, Dimension dimension, Factor factor) {
        boolean nothing = !hidden && value == 0 && factor.present();
        return followed(number(value), nothing ? UnitText.bare(Factor.NONE) : UnitText.of(units, dimension, factor));
    }

    /** A number and the section's symbol, with no unit. */
    public List<Inline> coefficient(double value, Factor factor) {
        return followed(number(value), UnitText.bare(!hidden && value == 0 ? Factor.NONE : factor));
    }

    public List<Inline> unit(Dimension dimension, Factor factor) {
        return UnitText.of(units, dimension, factor).inlines();
    }

    /** A figure of the problem itself, which is never hidden. */
    public Inline given(double value) {
        return new Inline.Value(givenNumeral(value));
    }

    public List<Inline> given(double value, Dimension dimension) {
        return given(value, dimension, Factor.NONE);
    }

    public List<Inline> given(double value, Dimension dimension, Factor factor) {
        UnitText unit = UnitText.of(units, dimension, factor);
        return value == 1 && factor.power() > 0 ? unit.inlines() : followed(given(value), unit);
    }

    /** Words that would give a value away, such as its direction. */
    public List<Inline> verdict(List<Inline> words) {
        return hidden ? List.of(NUMBER_GAP) : words;
    }

    /** A table behind its common factor: the section's symbol, and ten to {@code exponent}. */
    public MatrixBuilder matrix(String name, Table table, Factor factor, int exponent) {
        int taken = hidden ? 0 : exponent;
        double scale = Math.pow(10, taken);
        boolean nothing = !hidden && table.largest() == 0;
        return new MatrixBuilder(
                        name,
                        table.rows(),
                        table.columns(),
                        (row, column) -> List.of(number(table.get(row, column) / scale)))
                .factor(nothing ? Factor.NONE : factor, nothing ? 0 : taken);
    }

    /** The power of ten, a multiple of three, that is worth taking out of entries up to this size. */
    public int commonExponent(double largest) {
        if (style.fractions() || largest == 0 || (largest >= 1e-2 && largest < 1e5)) {
            return 0;
        }
        int magnitude = (int) Math.floor(Math.log10(largest));
        return 3 * Math.floorDiv(magnitude - (magnitude > 0 ? 2 : 0), 3);
    }

    /** Data keep their digits, stay decimal where that is exact, and take powers of ten in threes, as books do. */
    Numeral givenNumeral(double value) {
        NumberStyle full = style.withDigits(Math.max(style.digits(), NumberStyle.DEFAULT.digits()));
        Numeral decimal = full.withFractions(false).format(value);
        if (decimal.exponent() == 0) {
            return Math.abs(decimal.value() - value) <= 1e-12 * Math.abs(value) ? decimal : full.format(value);
        }
        int spare = Math.floorMod(decimal.exponent(), 3);
        String digits = new BigDecimal(decimal.digits()).movePointRight(spare).toPlainString();
        return new Numeral(decimal.negative(), digits, 1, decimal.exponent() - spare);
    }

    private static List<Inline> followed(Inline number, UnitText unit) {
        return Wording.of("{}{}{}", number, unit.space(), unit.inlines());
    }
}
