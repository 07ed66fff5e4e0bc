package stiff.input.value;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import stiff.model.Dimension;
import stiff.model.Factor;
import stiff.model.Vector2;

/**
 * Evaluates arithmetic with units, names and the symbols EI and EA.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed [units] {["*" | "/"] signed [units]}
 * signed  = {"+" | "-"} atom ["^" signed]
 * atom    = number | name | symbol | function "(" sum ")" | "(" sum ")"
 * </pre>
 */
public final class Expression {
    /** The most characters in one value, counting those of the names that it uses. */
    public static final int MAX_LENGTH = 1_000;

    public static final int MAX_DEPTH = 40;
    /** With this bound on the data, and its reciprocal below, no product in a solution can overflow. */
    public static final double MAX_MAGNITUDE = 1e24;

    private static final Pattern PLAIN =
            Pattern.compile("[-+]?[0-9]{1,15}+(\\.[0-9]{1,20}+)?+([eE][-+]?[0-9]{1,2}+)?+");
    private static final List<String> FUNCTIONS = List.of("sqrt", "abs", "sin", "cos", "tan", "asin", "acos", "atan");
    private static final String EXAMPLES = "Write a number with an optional unit, such as 2.5, 10/3 or 200 GPa.";

    /** What one evaluation has used up, shared with the names that it refers to. */
    private static final class Budget {
        private final Set<String> openNames = new HashSet<>();
        private final IntConsumer meter;
        private int characters;
        private int depth;
        private int numbers;
        private int pis;

        Budget(IntConsumer meter) {
            this.meter = meter;
        }
    }

    private final Tokens tokens;
    private final Scope scope;
    private final Budget budget;
    private final UnitPhrase units;

    private Expression(Tokens tokens, Scope scope, Budget budget) {
        this.tokens = tokens;
        this.scope = scope;
        this.budget = budget;
        this.units = new UnitPhrase(tokens, scope);
    }

    /** The finite value of a text, or a {@link ValueException}. The caller checks its dimension. */
    public static Quantity evaluate(String text, Scope scope) {
        return evaluate(text, scope, characters -> {});
    }

    /** The same, telling a meter of each piece of arithmetic, in characters, so that it can bound a whole file's. */
    public static Quantity evaluate(String text, Scope scope, IntConsumer meter) {
        Quantity result = whole(text, scope, new Budget(meter));
        return result.withValue((result.bare() ? result.value() : Quantity.tidy(result.value())) + 0.0);
    }

    private static Quantity whole(String text, Scope scope, Budget budget) {
        budget.characters += text.length();
        if (budget.characters > MAX_LENGTH) {
            throw new ValueException("it is longer than the limit of " + MAX_LENGTH + " characters", "Shorten it.");
        }
        if (PLAIN.matcher(text).matches()) {
            budget.numbers++;
            return Quantity.of(Double.parseDouble(text));
        }
        budget.meter.accept(text.length());
        Expression expression = new Expression(new Tokens(text), scope, budget);
        Quantity result = expression.sum();
        if (!expression.tokens.peek(0).isEmpty()) {
            throw unexpected(expression.tokens.peek(0));
        }
        return result;
    }

    private Quantity sum() {
        Quantity sum = product();
        while (tokens.peek(0).equals("+") || tokens.peek(0).equals("-")) {
            sum = finite(sum.plus(product()));
        }
        return sum;
    }

    private Quantity product() {
        Quantity product = Quantity.of(1);
        boolean divides = false;
        do {
            Quantity factor = signed();
            Quantity unit = units.comesNext() ? units.read() : Quantity.of(1);
            // The first unit belongs to all that stands before it (10/3 m), a later one to its own number (9 kN / 3 m).
            if (!divides) {
                product = product.times(factor).times(unit);
            } else {
                product = product.bare() ? product.over(factor).times(unit) : product.over(factor.times(unit));
            }
            product = finite(product);
            divides = tokens.take("/");
        } while (divides || tokens.take("*") || multipliesUnsigned());
        return product;
    }

    private boolean multipliesUnsigned() {
        String next = tokens.peek(0);
        return Tokens.isWord(next) || next.equals("(") || next.equals("√");
    }

    private Quantity signed() {
        if (++budget.depth > MAX_DEPTH) {
            throw new ValueException("it is nested deeper than the limit of " + MAX_DEPTH + " levels", "Simplify it.");
        }
        Quantity result;
        if (tokens.take("-")) {
            result = Quantity.of(-1).times(signed());
        } else if (tokens.take("+")) {
            result = signed();
        } else {
            result = atom();
            if (tokens.take("^")) {
                result = result.power(pure(signed(), "an exponent"));
            }
        }
        budget.depth--;
        return finite(result);
    }

    private Quantity atom() {
        if (budget.numbers > 0 && units.isUnit(tokens.peek(0), false)) {
            return units.read();
        }
        String token = tokens.next();
        if (Tokens.isNumber(token)) {
            budget.numbers++;
            return number(token);
        } else if (token.equals("(")) {
            return bracketed();
        } else if (token.equals("√")) {
            return signed().power(0.5);
        } else if (!Tokens.isWord(token)) {
            throw unexpected(token);
        }
        String definition = scope.names().get(token);
        return definition == null ? builtIn(token) : named(token, definition);
    }

    private static Quantity number(String token) {
        double value = Double.parseDouble(token);
        if (Double.isInfinite(value) || (value == 0 && token.matches("[0.]*+[1-9].*"))) {
            throw new ValueException(
                    "it is too " + (value == 0 ? "small" : "large") + " to work with", "Check its exponent.");
        }
        return Quantity.of(value);
    }

    private Quantity bracketed() {
        Quantity inside = sum();
        if (!tokens.take(")")) {
            throw tokens.peek(0).isEmpty()
                    ? new ValueException("a bracket is not closed", "Add the closing bracket.")
                    : unexpected(tokens.peek(0));
        }
        return inside;
    }

    private Quantity named(String name, String definition) {
        if (!budget.openNames.add(name)) {
            throw new ValueException(name + " is defined by itself", "Give it a number.", name);
        }
        try {
            return whole(definition, scope, budget);
        } catch (ValueException e) {
            throw e.name() == null ? new ValueException(e.reason(), e.remedy(), name) : e;
        } finally {
            budget.openNames.remove(name);
        }
    }

    private Quantity builtIn(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        if (FUNCTIONS.contains(lower)) {
            return function(lower);
        }
        return switch (lower) {
            case "ei" -> new Quantity(1, Dimension.NONE, 0, Factor.EI, null);
            case "ea", "ae" -> new Quantity(1, Dimension.NONE, 0, Factor.EA, null);
            case "pi", "π" -> {
                budget.pis++;
                yield Quantity.of(Math.PI);
            }
            default -> throw unknown(word);
        };
    }

    private Quantity function(String name) {
        if (!tokens.take("(")) {
            throw new ValueException(name + " has no brackets", "Write it as in " + name + "(30).");
        }
        if (name.equals("sqrt") || name.equals("abs")) {
            Quantity argument = bracketed();
            return name.equals("abs") ? argument.withValue(Math.abs(argument.value())) : argument.power(0.5);
        } else if (name.startsWith("a")) {
            double ratio = pure(bracketed(), "the argument of " + name);
            double radians = name.equals("asin")
                    ? StrictMath.asin(ratio)
                    : name.equals("acos") ? StrictMath.acos(ratio) : StrictMath.atan(ratio);
            return new Quantity(
                    scope.degrees() ? Math.toDegrees(radians) : radians, Dimension.NONE, 1, Factor.NONE, null);
        }
        Vector2 unit = Vector2.atDegrees(degrees(name));
        return Quantity.of(name.equals("sin") ? unit.y() : name.equals("cos") ? unit.x() : unit.y() / unit.x());
    }

    private double degrees(String function) {
        int pisBefore = budget.pis;
        Quantity angle = new Expression(tokens, scope.inDegrees(), budget).bracketed();
        if (angle.bare() && budget.pis > pisBefore) {
            throw new ValueException(function + " takes degrees, but pi suggests radians", "Give degrees, or add rad.");
        }
        return pure(angle, "the argument of " + function);
    }

    private static double pure(Quantity quantity, String role) {
        if (!quantity.dimension().equals(Dimension.NONE) || quantity.symbol().present()) {
            throw new ValueException(role + " has a unit or a symbol", "Make it a plain number.");
        }
        return quantity.value();
    }

    private static Quantity finite(Quantity quantity) {
        if (!Double.isFinite(quantity.value())) {
            throw new ValueException("it does not give a finite, real number", "Check the arithmetic.");
        }
        return quantity;
    }

    private ValueException unknown(String word) {
        if (List.of("E", "I", "A").contains(word)) {
            return new ValueException(
                    word + " is not a symbol on its own",
                    "Give a number, or a multiple of the product, as in EI: 2EI.");
        } else if (List.of("kg", "t", "ton", "tons").contains(word.toLowerCase(Locale.ROOT))) {
            return new ValueException(word + " is a mass", "Give a force: N, kN, kgf, tf, lb or kip.");
        } else if (units.isUnit(word, false)) {
            return new ValueException("the unit " + word + " has no number before it", EXAMPLES);
        }
        String names = String.join(", ", new TreeSet<>(scope.names().keySet()));
        return new ValueException(
                word + " is not a known unit or parameter",
                names.isEmpty() ? EXAMPLES : "Check its spelling; the names known here are " + names + ".");
    }

    private static ValueException unexpected(String token) {
        if (Tokens.isNumber(token)) {
            return new ValueException(
                    "nothing joins " + token + " to what stands before it",
                    "Add ^ if it is an exponent, or else an operator or a comma.");
        }
        return new ValueException(
                token.isEmpty() ? "a number is missing" : "\"" + token + "\" is out of place", EXAMPLES);
    }
}
