package stiff.check.mistake;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import stiff.trace.Derivation;
import stiff.trace.Expr;
import stiff.trace.Operand;
import stiff.trace.Table;

/** What a derivation reads. */
public final class Inputs {
    private Inputs() {}

    /** The ids of the earlier quantities, each once. */
    public static List<String> of(Derivation derivation) {
        Stream<String> ids = Stream.empty();
        if (derivation instanceof Derivation.Solve solve) {
            ids = Stream.of(solve.matrix(), solve.rightSide());
        } else if (derivation instanceof Derivation.Sum sum) {
            ids = sum.terms().stream()
                    .flatMap(term -> term.operands().stream())
                    .flatMap(operand -> operand instanceof Operand.Ref ref ? Stream.of(ref.id()) : Stream.empty());
        }
        return Stream.concat(ids, data(derivation).stream().flatMap(datum -> Stream.ofNullable(datum.id())))
                .distinct()
                .toList();
    }

    /** A datum as the problem gives it, or as the earlier quantities do if it is one of them. */
    public static double figure(Expr.Datum datum, Function<String, Table> earlier) {
        return datum.id() == null ? datum.given() : earlier.apply(datum.id()).get(0);
    }

    /** The figures in a derivation's formulas; none for a derivation of another kind. */
    static Set<Expr.Datum> data(Derivation derivation) {
        Set<Expr.Datum> data = new LinkedHashSet<>();
        if (derivation instanceof Derivation.Formulas formulas) {
            formulas.cells().forEach(cell -> collect(cell, data));
        }
        return data;
    }

    private static void collect(Expr expr, Set<Expr.Datum> data) {
        if (expr instanceof Expr.Datum datum) {
            data.add(datum);
        }
        expr.operands().forEach(operand -> collect(operand, data));
    }
}
