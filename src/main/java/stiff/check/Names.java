package stiff.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import stiff.input.Words;
import stiff.input.answers.Answer;
import stiff.model.Factor;
import stiff.model.Node;
import stiff.numbers.NumberStyle;
import stiff.solver.Solution;
import stiff.trace.Ids;
import stiff.trace.Quantity;
import stiff.trace.Table;

/** How messages write quantities, cells and figures. */
final class Names {
    private static final int LISTED = 4;

    private final Solution solution;
    private final UnaryOperator<String> symbols;

    Names(Solution solution, UnaryOperator<String> symbols) {
        this.solution = solution;
        this.symbols = symbols;
    }

    /** The symbol of a quantity; a member's does not say whose it is. */
    String of(String id) {
        return symbols.apply(Ids.part(id));
    }

    /** Such as K(2,2), Du(4) or L. */
    String cell(Quantity quantity, int row, int column) {
        String symbol = of(quantity.id());
        if (quantity.isScalar()) {
            return symbol;
        }
        String bare = symbol.matches("\\[[^\\[\\]]*]") ? symbol.substring(1, symbol.length() - 1) : symbol;
        return (bare.matches(".*[ −+].*") ? "(" + symbol + ")" : bare) + place(quantity, row, column);
    }

    String cell(Quantity quantity, Answer.Entry entry) {
        return cell(quantity, entry.row(), entry.column());
    }

    /** The first few of some cells, as a sentence lists them. */
    String cells(Quantity quantity, List<Answer.Entry> entries) {
        List<String> names = new ArrayList<>(entries.stream()
                .limit(LISTED)
                .map(entry -> cell(quantity, entry))
                .toList());
        if (entries.size() > LISTED) {
            names.set(LISTED - 1, entries.size() - LISTED + 1 + " more");
        }
        return Words.list(names, "and");
    }

    private static String place(Quantity quantity, int row, int column) {
        Table table = quantity.table();
        return "(" + table.rows().get(row).printed()
                + (quantity.isVector() ? "" : "," + table.columns().get(column).printed()) + ")";
    }

    /** A cell's figure with its symbol, or else its unit. */
    String figure(Quantity quantity, Answer.Entry entry, double value) {
        String unit = solution.problem().units().label(quantity.dimension(entry.row(), entry.column()));
        return coefficient(quantity, value)
                + (quantity.factor().present() || unit.isEmpty() || value == 0 ? "" : " " + unit);
    }

    static String coefficient(Quantity quantity, double value) {
        Factor factor = quantity.factor();
        return number(value)
                + (!factor.present() || value == 0 ? "" : (factor.power() < 0 ? "/" : "") + factor.printedSymbol());
    }

    /** A number alone could be read as a figure or a code. */
    static String node(Node node) {
        return (node.name().matches("\\d+") ? "node " : "") + node.name();
    }

    static String number(double value) {
        return Double.isFinite(value) ? NumberStyle.DEFAULT.format(value).text() : "undefined";
    }
}
