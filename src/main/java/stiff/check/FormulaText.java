package stiff.check;

import java.util.function.Function;
import stiff.numbers.Superscript;
import stiff.trace.Expr;

/**
 * Writes a formula on one line of a message. Unlike a worksheet's, it signs every product and has no built-up fractions.
 *
 * @param data how each datum is written: as its symbol, or as its figure
 */
record FormulaText(Function<Expr.Datum, String> data) {
    /** What a part of a formula stands in, from the loosest place to the tightest. */
    private enum Place {
        SUM,
        PRODUCT,
        DIVISOR_OR_BASE
    }

    String of(Expr formula) {
        return write(formula, Place.SUM);
    }

    /** What follows a plus or a minus sign. */
    static String addend(String text) {
        return bracketed(text, text.startsWith("−"));
    }

    private static String bracketed(String text, boolean wanted) {
        return wanted ? "(" + text + ")" : text;
    }

    private String write(Expr expr, Place place) {
        if (expr instanceof Expr.Datum datum) {
            String text = data.apply(datum);
            boolean compound = text.contains("×") || text.contains("/") || text.contains(" ");
            return bracketed(
                    text, text.startsWith("−") ? place != Place.SUM : compound && place == Place.DIVISOR_OR_BASE);
        } else if (expr instanceof Expr.Named named) {
            return write(named.formula(), place);
        } else if (expr instanceof Expr.Power power) {
            return write(power.base(), Place.DIVISOR_OR_BASE) + Superscript.of(power.exponent());
        } else if (expr instanceof Expr.Call call) {
            return call(call, place);
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary, place);
        }
        return Names.number(expr.value());
    }

    private String call(Expr.Call call, Place place) {
        Expr argument = call.argument();
        return switch (call.function()) {
            case NEGATE -> bracketed("−" + write(argument, Place.PRODUCT), place != Place.SUM);
            case ABS -> "|" + of(argument) + "|";
            case SQRT -> "√(" + of(argument) + ")";
            case COS -> "cos" + angle(of(argument));
            case SIN -> "sin" + angle(of(argument));
        };
    }

    /** A figure is in degrees; a symbol needs no unit. */
    private static String angle(String text) {
        return Character.isLetter(text.charAt(0)) ? " " + text : "(" + text + "°)";
    }

    private String binary(Expr.Binary binary, Place place) {
        Expr left = binary.left();
        Expr right = binary.right();
        boolean tight = place == Place.DIVISOR_OR_BASE;
        return switch (binary.operator()) {
            case PLUS -> bracketed(of(left) + " + " + addend(of(right)), place != Place.SUM);
            case MINUS -> bracketed(of(left) + " − " + write(right, Place.PRODUCT), place != Place.SUM);
            case TIMES -> bracketed(write(left, Place.PRODUCT) + " × " + write(right, Place.PRODUCT), tight);
            case OVER -> bracketed(write(left, Place.PRODUCT) + " / " + write(right, Place.DIVISOR_OR_BASE), tight);
        };
    }
}
