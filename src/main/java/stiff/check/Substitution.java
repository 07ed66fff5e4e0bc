package stiff.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import stiff.check.mistake.Inputs;
import stiff.check.mistake.Tables;
import stiff.input.answers.Answer;
import stiff.trace.Derivation;
import stiff.trace.Expr;
import stiff.trace.Greek;
import stiff.trace.Ids;
import stiff.trace.Label;
import stiff.trace.Operand;
import stiff.trace.Table;
import stiff.trace.Term;
import stiff.trace.Trace;

/** Writes out one cell's arithmetic with the student's own earlier figures put in. */
final class Substitution {
    private static final int MOST_TERMS = 14;
    private static final int MOST_CHARACTERS = 400;

    private Substitution() {}

    /** A sentence; empty where the cell is only read off the problem. */
    static String of(Attempt attempt, Answer.Entry entry, Trace trace, Names names) {
        if (attempt.how() instanceof Derivation.Solve solve) {
            return equation(attempt, entry, solve);
        }
        Table own = attempt.own().table();
        String result = Names.number(entry.in(own));
        String working = "";
        if (attempt.how() instanceof Derivation.Formulas formulas) {
            Expr formula = formulas.cells().get(entry.row() * own.columns().size() + entry.column());
            working = formula(formula, attempt.from(), names, result);
        } else if (attempt.how() instanceof Derivation.Sum sum) {
            String row = own.rows().get(entry.row()).code();
            String column = own.columns().get(entry.column()).code();
            working = sum(sum, row, column, attempt.from());
            if (working.equals(result)
                    && sum.terms().size() == 1
                    && sum.terms().get(0).operands().get(0) instanceof Operand.Ref source) {
                // A part of K is only copied, so its working is that of K.
                boolean assembled = source.id().equals(Ids.K)
                        && attempt.from().premises().written().apply(Ids.K) == null;
                if (!assembled || !(trace.get(Ids.K).derivation() instanceof Derivation.Sum members)) {
                    return "It is copied from " + names.of(source.id()) + ".";
                }
                working = sum(members, row, column, attempt.from());
            }
        }
        return working.isEmpty() || working.equals(result) || working.length() > MOST_CHARACTERS
                ? ""
                : "The working is " + working + " = " + result + ".";
    }

    /** In symbols, and then in figures unless they are only the result again. */
    private static String formula(Expr formula, Reworking earlier, Names names, String result) {
        if (formula instanceof Expr.Num) {
            return "";
        }
        String symbols = new FormulaText(
                        datum -> datum.id() == null ? Greek.letters(datum.symbol()) : names.of(datum.id()))
                .of(formula);
        String figures = new FormulaText(datum -> Names.number(Inputs.figure(datum, earlier))).of(formula);
        return figures.replaceAll("[()]", "").equals(result) ? symbols : symbols + " = " + figures;
    }

    private static String sum(Derivation.Sum sum, String row, String column, Reworking earlier) {
        List<String> parts = new ArrayList<>();
        for (Term term : sum.terms()) {
            String sign = term.sign() < 0 ? "− " : "+ ";
            Table first = term.operands().get(0).resolve(earlier);
            if (term.operands().size() == 1 && first.at(row, column) != 0) {
                String figure = Names.number(first.at(row, column));
                parts.add(sign + (parts.isEmpty() && term.sign() > 0 ? figure : FormulaText.addend(figure)));
            } else if (term.operands().size() > 1) {
                Table rest =
                        new Term(1, term.operands().subList(1, term.operands().size())).product(earlier);
                products(first, row, inner -> rest.at(inner, column)).forEach(product -> parts.add(sign + product));
            }
        }
        return joined(parts);
    }

    /** A displacement has no formula of its own, so it is put into the equation of its coordinate. */
    private static String equation(Attempt attempt, Answer.Entry entry, Derivation.Solve solve) {
        Table stiffness = attempt.from().apply(solve.matrix());
        Table given = Tables.filled(
                attempt.answer().table(Answer.Entry::value), attempt.own().table());
        Label row = stiffness.rows().get(entry.row());
        List<String> parts = products(stiffness, row.code(), given::at).stream()
                .map(product -> "+ " + product)
                .toList();
        String left = joined(parts);
        return "Put your displacements into equation " + row.printed() + ": "
                + (left.isEmpty() ? "they give " : left + " = ")
                + Names.number(stiffness.times(given).get(entry.row())) + ", but its load is "
                + Names.number(attempt.from().apply(solve.rightSide()).get(entry.row())) + ".";
    }

    private static List<String> products(Table matrix, String row, ToDoubleFunction<String> vector) {
        return matrix.columns().codes().stream()
                .filter(inner -> matrix.at(row, inner) != 0 && vector.applyAsDouble(inner) != 0)
                .map(inner -> "(" + Names.number(matrix.at(row, inner)) + ")("
                        + Names.number(vector.applyAsDouble(inner)) + ")")
                .toList();
    }

    private static String joined(List<String> signed) {
        return signed.size() > MOST_TERMS ? "" : String.join(" ", signed).replaceFirst("^\\+ ", "");
    }
}
