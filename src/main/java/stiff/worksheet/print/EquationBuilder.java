package stiff.worksheet.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import stiff.model.Factor;
import stiff.trace.Expr;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.block.Piece;

/** Builds an equation from left to right, in pieces small enough for a narrow page. */
public final class EquationBuilder {
    // Past this many ems, the units in a substitution hide its numbers.
    private static final double WIDEST_WITH_UNITS = 36;

    private final UnaryOperator<String> symbols;
    private final List<Piece> pieces = new ArrayList<>();

    /** The function gives the markup for each symbol of the trace's formulas. */
    public EquationBuilder(UnaryOperator<String> symbols) {
        this.symbols = symbols;
    }

    public EquationBuilder add(List<Inline> phrase) {
        return add(null, phrase);
    }

    public EquationBuilder add(@Nullable String id, List<Inline> phrase) {
        pieces.add(new Piece.Phrase(id, phrase));
        return this;
    }

    public EquationBuilder add(MatrixBuilder matrix) {
        pieces.add(matrix.piece());
        return this;
    }

    /** An operator, then a matrix. */
    public EquationBuilder add(String operator, MatrixBuilder matrix) {
        return add(Wording.text(operator)).add(matrix);
    }

    /** A formula in symbols, after an equals sign unless it comes first. */
    public EquationBuilder formula(Expr formula) {
        return equated(new ExprTex(datum -> Tex.symbol(symbols.apply(datum.symbol()))).parts(formula));
    }

    /** A formula with its numbers put in, and their units if there is room. */
    public EquationBuilder substitution(Expr formula, Printer printer) {
        if (printer.hidden()) {
            return arithmetic(formula, printer);
        }
        ExprTex withUnits = new ExprTex(
                datum -> figure(datum, printer, UnitText.of(printer.units(), datum.dimension(), datum.factor())));
        // A root reads better without its units than cut in two.
        boolean root = formula instanceof Expr.Call call && call.function() == Expr.Function.SQRT;
        Tex whole = withUnits.whole(formula);
        return whole.width() > (root ? ExprTex.WIDEST : WIDEST_WITH_UNITS)
                ? arithmetic(formula, printer)
                : equated(withUnits.parts(formula, whole));
    }

    /** A formula with its numbers put in, without units. */
    public EquationBuilder arithmetic(Expr formula, Printer printer) {
        return printer.hidden()
                ? result(List.of(Printer.WORKING_GAP))
                : equated(new ExprTex(datum -> figure(datum, printer, UnitText.bare(datum.factor()))).parts(formula));
    }

    /** A sum written out, after an equals sign unless it comes first. */
    public EquationBuilder sum(List<Addend> addends, Printer printer) {
        List<List<Inline>> terms =
                printer.hidden() ? List.of(List.of(Printer.WORKING_GAP)) : Addend.signed(addends, printer);
        add(Wording.of("{}{}", pieces.isEmpty() ? "" : "= ", terms.get(0)));
        terms.stream().skip(1).forEach(this::add);
        return this;
    }

    /** Formula = arithmetic = result. */
    public EquationBuilder worked(Expr formula, Printer figures, List<Inline> value) {
        return formula(formula).arithmetic(formula, figures).result(value);
    }

    public EquationBuilder result(List<Inline> value) {
        return result(null, value);
    }

    /** An equals sign and a value, which is the quantity with this id if there is one. */
    public EquationBuilder result(@Nullable String id, List<Inline> value) {
        return add(id, Wording.of("= {}", value));
    }

    public Block.Equation build() {
        return new Block.Equation(pieces);
    }

    private EquationBuilder equated(List<Tex> parts) {
        for (int i = 0; i < parts.size(); i++) {
            Tex part = i == 0 && !pieces.isEmpty() ? parts.get(i).after("= ", "= ") : parts.get(i);
            add(List.of(part.inline()));
        }
        return this;
    }

    private static Tex figure(Expr.Datum datum, Printer printer, UnitText unit) {
        Factor factor = datum.factor();
        if (factor.power() > 0
                && unit.after().isEmpty()
                && printer.style().format(datum.given()).text().equals("1")) {
            return Tex.symbol(factor.printedSymbol());
        }
        boolean given =
                datum.id() == null && !factor.present() && !datum.dimension().angle();
        Tex number = Tex.number(
                given ? printer.givenNumeral(datum.given()) : printer.style().format(datum.given()));
        return datum.given() == 0 ? number : unit.following(number);
    }
}
