package stiff.figure;

import java.util.List;
import stiff.model.Axis;
import stiff.model.Conversion;
import stiff.model.Dimension;
import stiff.model.Factor;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.Problem;
import stiff.model.Units;
import stiff.numbers.NumberStyle;
import stiff.numbers.Numeral;

/** Writes a problem's values with their units. */
record Amounts(Units units, Factor symbol, List<Conversion> conversions, NumberStyle style) {
    private static final int LONGEST_NAME = 15;

    static Amounts of(Problem problem, NumberStyle style) {
        return new Amounts(problem.units(), problem.symbol(), problem.conversions(), style.brief());
    }

    /** A user's name on one line, with its middle left out if it would swamp a drawing. */
    static String shortName(String name) {
        int[] codes = name.codePoints()
                .map(code -> Character.isISOControl(code) ? ' ' : code)
                .toArray();
        if (codes.length <= LONGEST_NAME) {
            return new String(codes, 0, codes.length);
        }
        return new String(codes, 0, LONGEST_NAME - 7) + "…" + new String(codes, codes.length - 6, 6);
    }

    Text number(double value) {
        Numeral numeral = style.format(value);
        Text mantissa = Text.of(numeral.mantissa());
        return numeral.exponent() == 0 ? mantissa : mantissa.plain("×10").sup(numeral.power());
    }

    Text of(double value, Dimension dimension) {
        return number(value).plain(" " + units.label(dimension));
    }

    Text magnitude(double value, Dimension dimension) {
        return of(Math.abs(value), dimension);
    }

    /** The size of a settlement or a misfit as it was typed: 5 mm reads better than 0.005 m. */
    Text imposed(double value, Dimension dimension) {
        for (Conversion typed : conversions) {
            if (typed.dimension().equals(dimension) && typed.value() == value) {
                return number(Math.abs(typed.typedValue())).plain(" " + typed.typedUnit());
            }
        }
        return magnitude(value, dimension);
    }

    /** Such as 2.5 m from B, along a member from its first node. */
    Text position(Member member, double distance) {
        return of(distance, Dimension.LENGTH).plain(" " + from(member));
    }

    static String from(Member member) {
        return "from " + node(member.from());
    }

    /** A node's name within a phrase, where a bare number could be taken for a value. */
    static String node(Node node) {
        String name = shortName(node.name());
        return isNumber(name) ? "node " + name : name;
    }

    static boolean isNumber(String name) {
        return !name.isEmpty() && Character.isDigit(name.charAt(0));
    }

    Text temperature(double rise) {
        return Text.of(rise > 0 ? "+" : "").then(of(rise, Dimension.TEMPERATURE));
    }

    /** A distance that the structure moves through; over EI or AE where the section is symbolic. */
    Text movement(double value) {
        if (!symbol.present()) {
            return of(value, Dimension.LENGTH);
        }
        Dimension rigidity = symbol.equals(Factor.EA) ? Dimension.FORCE : Dimension.FLEXURAL_RIGIDITY;
        return of(value, Dimension.LENGTH.times(rigidity)).plain("/").italic(symbol.printedSymbol());
    }

    /** A multiple of the section's symbol, such as 2EI. */
    Text multiple(double value) {
        Text coefficient = style.format(value).denominator() == 1
                ? number(value)
                : number(value).plain(" ");
        return (value == 1 ? Text.EMPTY : coefficient).italic(symbol.printedSymbol());
    }

    Text spring(double stiffness, Axis axis) {
        if (symbol.present()) {
            return multiple(stiffness);
        }
        return axis == Axis.RZ
                ? of(stiffness, Dimension.MOMENT).plain("/rad")
                : of(stiffness, Dimension.FORCE_PER_LENGTH);
    }
}
