package stiff.worksheet;

import java.util.List;
import stiff.model.Problem;
import stiff.trace.Derivation;
import stiff.trace.Expr;
import stiff.trace.Measure;
import stiff.trace.Quantity;
import stiff.trace.Table;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.print.EquationBuilder;
import stiff.worksheet.print.MatrixBuilder;
import stiff.worksheet.print.Printer;

/** Sets quantities and formulas as blocks in one notation, for any document that quotes a solution. */
public record Typesetter(Notation notation, Printer printer) {
    public static Typesetter of(Problem problem, SheetOptions options) {
        return new Typesetter(options.notationFor(problem), new Printer(problem.units(), options.numbers()));
    }

    private MatrixBuilder matrix(Quantity quantity) {
        Table table = quantity.table();
        int exponent = quantity.measure() == Measure.ByAxis.STIFFNESS ? printer.commonExponent(table.largest()) : 0;
        return printer.matrix(notation.describe(quantity.id()), table, quantity.factor(), exponent);
    }

    /** Symbol = matrix, or for a scalar, formula = substitution = result. It carries the quantity's id. */
    public Block.Equation equation(Quantity quantity) {
        return quantity.isScalar()
                ? scalar(quantity, printer)
                : notation.equation("{} =", notation.symbol(quantity.id()))
                        .add(matrix(quantity).id(quantity.id()))
                        .build();
    }

    /** Symbol = formula = substitution = result. */
    Block.Equation equation(Expr.Named named) {
        return equation(named, printer);
    }

    /** The figures that are put in may be hidden when the result is not. */
    Block.Equation equation(Expr.Named named, Printer figures) {
        EquationBuilder equation = notation.equation("<" + named.symbol() + ">");
        if (!(named.formula() instanceof Expr.Num)) {
            equation.formula(named.formula()).substitution(named.formula(), figures);
        }
        return equation.result(printer.amount(named.value(), named.dimension())).build();
    }

    Block.Equation scalar(Quantity quantity, Printer figures) {
        Expr formula = formulas(quantity).get(0);
        // A stiffness term's formula is its name.
        EquationBuilder equation = Notation.isStiffnessTerm(quantity.id())
                ? notation.equation()
                : notation.equation().add(notation.symbol(quantity.id()));
        return equation.formula(formula)
                .substitution(formula, figures)
                .result(quantity.id(), amount(quantity))
                .build();
    }

    /** A scalar's value and unit. */
    List<Inline> amount(Quantity scalar) {
        return printer.amount(scalar.value(), scalar.dimension(0, 0), scalar.factor());
    }

    static List<Expr> formulas(Quantity quantity) {
        return ((Derivation.Formulas) quantity.derivation()).cells();
    }
}
