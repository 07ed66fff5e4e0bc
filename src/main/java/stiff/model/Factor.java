package stiff.model;

import org.jspecify.annotations.Nullable;

/**
 * The symbol that multiplies a coefficient when the section is not given in numbers: EI, 1/EI, EA or 1/EA.
 *
 * @param power 1 for a stiffness, -1 for a displacement, 0 for no factor
 */
public record Factor(String symbol, int power) {
    public static final Factor NONE = new Factor("", 0);
    public static final Factor EI = new Factor("EI", 1);
    public static final Factor EA = new Factor("EA", 1);

    public boolean present() {
        return power != 0;
    }

    public Factor inverse() {
        return new Factor(symbol, -power);
    }

    /** Divide a quantity's dimension by this to get its coefficient's: a rotation of 45/EI is 45 kN·m² over EI. */
    public Dimension dimension() {
        return (symbol.equals("EA") ? Dimension.FORCE : Dimension.FLEXURAL_RIGIDITY).power(power);
    }

    /** The form that files use. */
    public String text() {
        return power < 0 ? "1/" + symbol : symbol;
    }

    /** The symbol as lecture notes print it. */
    public String printedSymbol() {
        return symbol.equals("EA") ? "AE" : symbol;
    }

    // Written out for the same reason as Dimension's.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Factor that && power == that.power && symbol.equals(that.symbol);
    }

    @Override
    public int hashCode() {
        return symbol.hashCode() * 31 + power;
    }
}
