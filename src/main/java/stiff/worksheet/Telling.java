package stiff.worksheet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stiff.model.Factor;
import stiff.model.Member;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.model.Units;
import stiff.numbers.NumberStyle;
import stiff.solver.Coordinate;
import stiff.solver.Solution;
import stiff.trace.Derivation;
import stiff.trace.Ids;
import stiff.trace.Labels;
import stiff.trace.Measure;
import stiff.trace.Quantity;
import stiff.trace.Step;
import stiff.trace.Table;
import stiff.trace.Term;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.block.Matrix;
import stiff.worksheet.print.MatrixBuilder;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Wording;

/**
 * What the steps of one sheet share. Every number passes through a printer from here, which hides it if a step that it
 * comes from is hidden; that is the whole of the blank sheet's policy.
 */
final class Telling {
    private final Solution solution;
    private final SheetOptions options;
    private final Notation notation;
    private final Selection selection;
    private final Set<String> anchored = new HashSet<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final int stiffnessExponent;

    Telling(Solution solution, SheetOptions options) {
        this.solution = solution;
        this.options = options;
        this.notation = options.notationFor(solution.problem());
        this.selection = Selection.of(solution, options.members());
        solution.structure().members().forEach(member -> positions.put(member.name(), positions.size()));
        // One power of ten serves every stiffness matrix, so that entries can be carried from one to the next.
        this.stiffnessExponent = printer()
                .commonExponent(solution.elements().stream()
                        .mapToDouble(element -> table(element.id(Ids.K_GLOBAL)).largest())
                        .max()
                        .orElse(0));
    }

    Solution solution() {
        return solution;
    }

    Structure structure() {
        return solution.structure();
    }

    Notation notation() {
        return notation;
    }

    Selection selection() {
        return selection;
    }

    NumberStyle numbers() {
        return options.numbers();
    }

    boolean large() {
        return solution.coordinates().large();
    }

    boolean is(StructureType type) {
        return structure().type() == type;
    }

    boolean hides(Step... sources) {
        for (Step source : sources) {
            if (options.hides(source)) {
                return true;
            }
        }
        return false;
    }

    /** The printer for values that come from these steps. */
    Printer printer(Step... sources) {
        return new Printer(solution.problem().units(), options.numbers(), hides(sources));
    }

    Typesetter typesetter(Step... sources) {
        return new Typesetter(notation, printer(sources));
    }

    boolean has(String id) {
        return solution.trace().find(id).isPresent();
    }

    Quantity quantity(String id) {
        return solution.trace().get(id);
    }

    Table table(String id) {
        return solution.trace().table(id);
    }

    Labels labels(Coordinate.Status status) {
        return solution.coordinates().labels(status);
    }

    /** Whether a beam's member was typed from right to left. */
    boolean reversed(Member member) {
        return is(StructureType.BEAM) && member.to().x() < member.from().x();
    }

    /** Whether any member has fixed-end forces. If none has, the working leaves their vector of zeros out. */
    boolean hasFixedEndForces() {
        return solution.effects().values().stream().anyMatch(effects -> !effects.isEmpty());
    }

    boolean rotationsOnly() {
        return solution.problem().numbering().rotationsOnly();
    }

    /** Whether any tied coordinate moves with an unknown. If none does, they are simply known, like a support's. */
    boolean couples() {
        return solution.ties().stream().anyMatch(tie -> !tie.parts().isEmpty());
    }

    /** What a displacement is a multiple of, such as 1/EI. */
    Factor flexibility() {
        return solution.problem().symbol().inverse();
    }

    /** The terms of a quantity that is a sum. */
    List<Term> terms(String id) {
        return ((Derivation.Sum) quantity(id).derivation()).terms();
    }

    /** The id of the right-hand side of the equations that are solved. */
    String rightSide() {
        return has(Ids.QRHS) ? Ids.QRHS : Ids.QNET;
    }

    /** A member's place in the file, from 0, which also picks its colour. */
    int position(String member) {
        return Objects.requireNonNull(positions.get(member));
    }

    /** The id, the first time that it is asked for. */
    @Nullable
    String anchor(String id) {
        return anchored.add(id) ? id : null;
    }

    boolean isAnchored(String id) {
        return anchored.contains(id);
    }

    /** A whole quantity. Its first appearance carries its id. */
    MatrixBuilder matrix(String id) {
        return part(id, table(id)).id(anchor(id));
    }

    /** Some rows of a vector. */
    MatrixBuilder rows(String id, Labels rows) {
        return part(id, table(id).select(rows, Labels.SINGLE));
    }

    MatrixBuilder transposed(String id) {
        return figures("transposed " + notation.describe(id), table(id).transposed(), id, stepOf(id));
    }

    /** A quantity's own figures in another order, or some of them. */
    MatrixBuilder part(String id, Table figures) {
        return figures(notation.describe(id), figures, id, stepOf(id));
    }

    /** Figures that have no id, with the common factor of the quantity that they are like. */
    MatrixBuilder figures(String name, Table figures, String like, Step... sources) {
        return printer(sources).matrix(name, figures, quantity(like).factor(), exponent(like));
    }

    int exponent(String id) {
        return quantity(id).measure() == Measure.ByAxis.STIFFNESS ? stiffnessExponent : 0;
    }

    /** Symbol = matrix. */
    Block definition(String id) {
        return notation.equation("{} =", notation.symbol(id)).add(matrix(id)).build();
    }

    /** The units of a vector of forces, such as "kN, kN·m". */
    List<Inline> forceUnits(String id) {
        Units units = solution.problem().units();
        return Wording.text(table(id).rows().list().stream()
                .map(label -> units.label(label.axis().force()))
                .distinct()
                .sorted()
                .collect(Collectors.joining(", ")));
    }

    /** A vector of symbols, such as D₁ to D₃, marked as unknown. */
    MatrixBuilder unknowns(String vector, Labels rows) {
        return MatrixBuilder.vector("unknowns", rows, row -> notation.entry(vector, rows.get(row)))
                .unlabelled()
                .marks((row, column) -> Matrix.Mark.UNKNOWN);
    }

    /** The part of a step that is about one member. */
    Block section(Step step, Member member, List<Block> blocks) {
        return new Block.Section(
                step.id() + "-" + (position(member.name()) + 1), "", Wording.of("Member {}", member.name()), blocks);
    }

    /** A link to a step, such as "step 4". */
    static Inline link(Step step) {
        return new Inline.Reference(step.id(), Wording.of("step {}", number(step)));
    }

    static String number(Step step) {
        return Integer.toString(List.of(Step.values()).indexOf(step) + 1);
    }

    private Step stepOf(String id) {
        return solution.trace().stepOf(id);
    }
}
