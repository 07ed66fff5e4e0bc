package stiff.trace;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import stiff.model.Dimension;
import stiff.model.Factor;
import stiff.model.Vector2;
import stiff.numbers.RoundOff;

/**
 * A scalar formula, kept as a tree so that it can be printed in symbols, printed with its numbers put in, and worked
 * again from other figures. A symbol is written {@code name_subscript^superscript}, with Greek letters spelt out.
 */
public sealed interface Expr {
    /** The value when each datum is what {@code data} says. */
    double evaluate(ToDoubleFunction<Datum> data);

    default double value() {
        return evaluate(Datum::given);
    }

    default List<Expr> operands() {
        return List.of();
    }

    /** A pure number that belongs to the formula. */
    record Num(double number) implements Expr {
        public static final Expr ZERO = new Num(0);

        @Override
        public double evaluate(ToDoubleFunction<Datum> data) {
            return number;
        }
    }

    /**
     * A figure of the problem, or an earlier scalar quantity if it has an {@code id}.
     *
     * @param dimension of the whole figure, its factor included
     */
    record Datum(
            String symbol,
            double given,
            Dimension dimension,
            Factor factor,
            @Nullable String id) implements Expr {
        @Override
        public double evaluate(ToDoubleFunction<Datum> data) {
            return data.applyAsDouble(this);
        }
    }

    /** An intermediate result, worked on its own line and then used by its symbol. */
    record Named(String symbol, Expr formula, Dimension dimension) implements Expr {
        @Override
        public double evaluate(ToDoubleFunction<Datum> data) {
            return formula.evaluate(data);
        }

        @Override
        public List<Expr> operands() {
            return List.of(formula);
        }
    }

    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        OVER
    }

    record Binary(Operator operator, Expr left, Expr right) implements Expr {
        @Override
        public double evaluate(ToDoubleFunction<Datum> data) {
            double a = left.evaluate(data);
            double b = right.evaluate(data);
            return switch (operator) {
                case PLUS -> RoundOff.ofSum(a + b, Math.abs(a) + Math.abs(b));
                case MINUS -> RoundOff.ofSum(a - b, Math.abs(a) + Math.abs(b));
                case TIMES -> a * b;
                case OVER -> a / b;
            };
        }

        @Override
        public List<Expr> operands() {
            return List.of(left, right);
        }
    }

    record Power(Expr base, int exponent) implements Expr {
        @Override
        public double evaluate(ToDoubleFunction<Datum> data) {
            return StrictMath.pow(base.evaluate(data), exponent);
        }

        @Override
        public List<Expr> operands() {
            return List.of(base);
        }
    }

    /** The argument of COS and SIN is in degrees. */
    enum Function {
        NEGATE,
        ABS,
        SQRT,
        COS,
        SIN
    }

    record Call(Function function, Expr argument) implements Expr {
        @Override
        public double evaluate(ToDoubleFunction<Datum> data) {
            double x = argument.evaluate(data);
            return switch (function) {
                case NEGATE -> -x;
                case ABS -> Math.abs(x);
                case SQRT -> Math.sqrt(x);
                case COS -> Vector2.atDegrees(x).x();
                case SIN -> Vector2.atDegrees(x).y();
            };
        }

        @Override
        public List<Expr> operands() {
            return List.of(argument);
        }
    }

    static Datum datum(String symbol, double value, Dimension dimension) {
        return new Datum(symbol, value, dimension, Factor.NONE, null);
    }

    /** The factors multiplied in order, after a coefficient that is left out when it is 1. */
    static Expr product(int coefficient, Expr... factors) {
        Expr product = coefficient == 1 ? factors[0] : new Num(coefficient).times(factors[0]);
        for (int i = 1; i < factors.length; i++) {
            product = product.times(factors[i]);
        }
        return product;
    }

    default Expr plus(Expr other) {
        return new Binary(Operator.PLUS, this, other);
    }

    default Expr minus(Expr other) {
        return new Binary(Operator.MINUS, this, other);
    }

    default Expr times(Expr other) {
        return new Binary(Operator.TIMES, this, other);
    }

    default Expr over(Expr other) {
        return new Binary(Operator.OVER, this, other);
    }

    default Expr over(int number) {
        return over(new Num(number));
    }

    default Expr power(int exponent) {
        return exponent == 1 ? this : new Power(this, exponent);
    }

    /** Whether this is the plain number 0, rather than a formula that happens to come to it. */
    default boolean isZero() {
        return this instanceof Num num && num.number() == 0;
    }

    default Expr negated() {
        if (this instanceof Call call && call.function() == Function.NEGATE) {
            return call.argument();
        }
        return isZero() ? this : new Call(Function.NEGATE, this);
    }

    /** This, or its negative when {@code sign} is negative. */
    default Expr signed(double sign) {
        return sign < 0 ? negated() : this;
    }
}
