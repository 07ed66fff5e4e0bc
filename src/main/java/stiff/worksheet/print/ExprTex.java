package stiff.worksheet.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import stiff.numbers.NumberStyle;
import stiff.numbers.Superscript;
import stiff.trace.Expr;

/** Sets a formula, in symbols or with its numbers put in, and cuts one that is too wide for a phone. */
final class ExprTex {
    /** In ems. */
    static final double WIDEST = 19;

    private static final Pattern ENDS_IN_SUBSCRIPT = Pattern.compile("_[^ ()|]*$");
    private static final Pattern POWER_OF_NUMBER = Pattern.compile("[0-9.]+[^0-9.A-Z]");

    private final Function<Expr.Datum, Tex> leaves;

    /** An intermediate result stands in the formula like any other datum. */
    ExprTex(Function<Expr.Datum, Tex> leaves) {
        this.leaves = leaves;
    }

    Tex whole(Expr expr) {
        if (expr instanceof Expr.Num num) {
            Tex number = Tex.number(NumberStyle.DEFAULT.format(num.number()));
            return number.kind() == Tex.Kind.NUMBER ? number.as(Tex.Kind.ATOM) : number;
        } else if (expr instanceof Expr.Datum datum) {
            return leaves.apply(datum);
        } else if (expr instanceof Expr.Named named) {
            return leaves.apply(Expr.datum(named.symbol(), named.value(), named.dimension()));
        } else if (expr instanceof Expr.Power power) {
            Tex base = whole(power.base());
            return base.bracketedIf(base.kind() != Tex.Kind.ATOM && base.kind() != Tex.Kind.NUMBER)
                    .then("^{" + power.exponent() + "}", Superscript.of(power.exponent()))
                    .as(Tex.Kind.ATOM);
        } else if (expr instanceof Expr.Call call) {
            return call(call.function(), whole(call.argument()));
        }
        Expr.Binary binary = (Expr.Binary) expr;
        Tex left = whole(binary.left());
        Tex right = whole(binary.right());
        return switch (binary.operator()) {
            case PLUS, MINUS ->
                left.then(signed(binary.operator(), right.bracketedIf(looseTerm(binary, right))))
                        .as(Tex.Kind.SUM);
            case TIMES -> product(left.bracketedIf(looseFactor(left)), right.bracketedIf(looseFactor(right)));
            case OVER -> left.over(right);
        };
    }

    /** Parts between which a line may break. */
    List<Tex> parts(Expr expr) {
        return parts(expr, whole(expr));
    }

    /** The same, for a formula that has already been set whole. */
    List<Tex> parts(Expr expr, Tex whole) {
        List<Tex> parts = new ArrayList<>();
        if (whole.width() <= WIDEST) {
            parts.add(whole);
        } else if (expr instanceof Expr.Binary binary) {
            cut(binary, parts);
        } else if (expr instanceof Expr.Call call && call.function() == Expr.Function.NEGATE) {
            parts.addAll(operand(call.argument(), looseNegated(whole(call.argument()))));
            parts.set(0, parts.get(0).after("-", "−"));
        } else if (expr instanceof Expr.Call call && call.function() == Expr.Function.SQRT) {
            parts.addAll(operand(call.argument(), true));
            parts.set(0, parts.get(0).after("", "√"));
            parts.set(parts.size() - 1, parts.get(parts.size() - 1).then("^{1/2}", ""));
        } else {
            parts.add(whole);
        }
        return parts;
    }

    private void cut(Expr.Binary binary, List<Tex> parts) {
        Tex left = whole(binary.left());
        Tex right = whole(binary.right());
        boolean sum = binary.operator() == Expr.Operator.PLUS || binary.operator() == Expr.Operator.MINUS;
        boolean divides = binary.operator() == Expr.Operator.OVER;
        parts.addAll(operand(binary.left(), !sum && looseFactor(left)));
        int joint = parts.size();
        boolean loose = divides ? right.kind() != Tex.Kind.ATOM && right.kind() != Tex.Kind.NUMBER : looseFactor(right);
        parts.addAll(operand(binary.right(), sum ? looseTerm(binary, right) : loose));
        if (sum) {
            boolean plus = binary.operator() == Expr.Operator.PLUS;
            parts.set(joint, parts.get(joint).after(plus ? "+\\;" : "-\\;", plus ? "+ " : "− "));
        } else if (divides) {
            parts.set(joint, parts.get(joint).after("/\\,", "/ "));
        }
    }

    private List<Tex> operand(Expr expr, boolean bracketed) {
        List<Tex> parts = parts(expr);
        int last = parts.size() - 1;
        if (bracketed && last == 0) {
            parts.set(0, parts.get(0).bracketed());
        } else if (bracketed) {
            parts.set(0, parts.get(0).after("[", "("));
            parts.set(last, parts.get(last).then("]", ")"));
        }
        return parts;
    }

    private static Tex call(Expr.Function function, Tex argument) {
        return switch (function) {
            case NEGATE ->
                argument.bracketedIf(looseNegated(argument)).after("-", "−").as(Tex.Kind.NEGATIVE);
            case ABS -> argument.after("\\left|", "|").then("\\right|", "|").as(Tex.Kind.ATOM);
            case SQRT -> argument.after("\\sqrt{", "√(").then("}", ")").as(Tex.Kind.ATOM);
            case COS -> angle(argument).after("\\cos ", "cos ").as(Tex.Kind.FUNCTION);
            case SIN -> angle(argument).after("\\sin ", "sin ").as(Tex.Kind.FUNCTION);
        };
    }

    private static Tex angle(Tex argument) {
        return argument.kind() == Tex.Kind.ATOM
                ? argument
                : argument.then("{}^{\\circ}", "°").bracketedIf(argument.kind() != Tex.Kind.NUMBER);
    }

    private static Tex product(Tex left, Tex right) {
        // Without the space, a subscript or a function's argument would run on into the next factor.
        boolean function = right.kind() == Tex.Kind.FUNCTION || left.kind() == Tex.Kind.FUNCTION;
        boolean apart = function || ENDS_IN_SUBSCRIPT.matcher(left.text()).find();
        return left.then(function ? "\\," : " ", apart ? " " : "").then(right).as(Tex.Kind.PRODUCT);
    }

    private static Tex signed(Expr.Operator operator, Tex term) {
        return operator == Expr.Operator.PLUS ? term.after(" + ", " + ") : term.after(" - ", " − ");
    }

    private static boolean looseTerm(Expr.Binary sum, Tex term) {
        return term.negative() || (sum.operator() == Expr.Operator.MINUS && term.kind() == Tex.Kind.SUM);
    }

    private static boolean looseFactor(Tex factor) {
        return switch (factor.kind()) {
            case SUM, FIGURE, NUMBER, NEGATIVE, FRACTION -> true;
            // A power of a plain number would run on into the figure before it.
            case ATOM -> POWER_OF_NUMBER.matcher(factor.text()).lookingAt();
            case PRODUCT, FUNCTION -> false;
        };
    }

    private static boolean looseNegated(Tex operand) {
        return operand.negative() || (operand.kind() != Tex.Kind.FRACTION && looseFactor(operand));
    }
}
