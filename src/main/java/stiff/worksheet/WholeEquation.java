package stiff.worksheet;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import stiff.solver.Coordinate;
import stiff.trace.Derivation;
import stiff.trace.Ids;
import stiff.trace.Labels;
import stiff.trace.Quantity;
import stiff.trace.Step;
import stiff.trace.Table;
import stiff.trace.Term;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.block.Matrix;
import stiff.worksheet.print.Addend;
import stiff.worksheet.print.EquationBuilder;
import stiff.worksheet.print.MatrixBuilder;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Wording;

/** The structure's equation in full, free coordinates first, with partition lines and its unknowns marked. */
final class WholeEquation {
    private final Telling telling;
    private final Notation notation;
    private final List<Coordinate> order;
    private final Labels labels;
    private final List<Integer> splits;

    WholeEquation(Telling telling) {
        this.telling = telling;
        this.notation = telling.notation();
        this.order = telling.solution().coordinates().all().stream()
                .sorted(Comparator.comparing(Coordinate::status))
                .toList();
        this.labels = new Labels(order.stream().map(Coordinate::label).toList());
        this.splits = IntStream.range(1, order.size())
                .filter(i -> order.get(i).status() != order.get(i - 1).status())
                .boxed()
                .toList();
    }

    /** Joint loads less fixed-end forces, on any rows. */
    static Table combined(Telling telling, Labels rows) {
        return Derivation.Sum.of(Term.plus(Ids.Q), Term.minus(Ids.QF)).evaluate(rows, Labels.SINGLE, telling::table);
    }

    Block block() {
        EquationBuilder equation = notation.equation();
        Table loads = telling.table(Ids.Q).select(labels, Labels.SINGLE);
        List<Inline> tensions = notation.say("+ <C>$^T$<N>");
        boolean rigid = !telling.solution().constraints().isEmpty();
        if (notation.form() == Notation.Form.COMBINED) {
            equation.add(stiffness()).add(displacements());
            if (rigid) {
                equation.add(tensions);
            }
            return equation.add(
                            "=",
                            split(telling.figures(
                                    "combined joint loads", combined(telling, labels), Ids.Q, Step.PARTITION)))
                    .add("+", forces(Ids.R, Table.vector(labels, row -> 0), telling.printer()))
                    .build();
        }
        if (notation.form() == Notation.Form.REVERSED) {
            Table known = combined(telling, labels);
            equation.add(forces(
                    Ids.Q,
                    Table.vector(labels, row -> restrained(row) ? 0 : known.get(row)),
                    telling.printer(Step.PARTITION)));
        } else {
            equation.add(forces(Ids.R, loads, telling.printer(Step.ASSEMBLY)));
        }
        equation.add("=", stiffness()).add(displacements());
        if (notation.form() != Notation.Form.REVERSED && telling.hasFixedEndForces()) {
            equation.add("+", split(telling.rows(Ids.QF, labels)));
        }
        return (rigid ? equation.add(tensions) : equation).build();
    }

    private MatrixBuilder stiffness() {
        boolean shades = !telling.couples();
        return telling.part(Ids.K, telling.table(Ids.K).select(labels, labels))
                .splits(splits, splits)
                .marks((row, column) -> shades && free(row) && free(column) ? Matrix.Mark.SHADED : Matrix.Mark.NONE);
    }

    private MatrixBuilder displacements() {
        Quantity known = telling.quantity(Ids.DK);
        boolean couples = telling.couples();
        return split(MatrixBuilder.vector("displacements", labels, row -> {
                    List<Inline> symbol = notation.entry(Ids.D, labels.get(row));
                    if (!restrained(row)) {
                        return symbol;
                    }
                    double value = known.table().at(labels.get(row).code());
                    return Wording.of(
                            "{} = {}", symbol, telling.printer(Step.PARTITION).coefficient(value, known.factor()));
                }))
                .marks((row, column) ->
                        free(row) || (couples && !restrained(row)) ? Matrix.Mark.UNKNOWN : Matrix.Mark.NONE);
    }

    /** Known loads on the free rows; on the others a symbol, with any load that acts straight on the support. */
    private MatrixBuilder forces(String unknown, Table known, Printer printer) {
        return split(MatrixBuilder.vector("loads and reactions", labels, row -> {
                    if (!restrained(row)) {
                        return List.of(printer.number(known.get(row)));
                    }
                    List<Addend> terms = List.of(
                            new Addend(1, notation.entry(unknown, labels.get(row))),
                            Addend.of(printer.hidden() ? 0 : known.get(row)));
                    return Wording.joined(Addend.signed(terms, printer), " ");
                }))
                .marks((row, column) -> restrained(row) ? Matrix.Mark.UNKNOWN : Matrix.Mark.NONE);
    }

    private MatrixBuilder split(MatrixBuilder vector) {
        return vector.unlabelled().splits(splits, List.of());
    }

    private boolean free(int row) {
        return order.get(row).status() == Coordinate.Status.FREE;
    }

    private boolean restrained(int row) {
        return order.get(row).status() == Coordinate.Status.RESTRAINED;
    }
}
