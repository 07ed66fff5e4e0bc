package stiff.solver.member;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import stiff.model.Axis;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.Structure;
import stiff.model.Turning;
import stiff.model.Vector2;
import stiff.numbers.RoundOff;
import stiff.solver.Element;
import stiff.trace.Derivation;
import stiff.trace.Ids;
import stiff.trace.Label;
import stiff.trace.Labels;
import stiff.trace.Measure;
import stiff.trace.Operand;
import stiff.trace.Recorder;
import stiff.trace.Table;
import stiff.trace.Term;

/** Records one member's end displacements and forces. */
final class BackSubstitution {
    private static final Measure FORCE = Measure.ByAxis.FORCE;
    private static final Measure DISPLACEMENT = Measure.ByAxis.DISPLACEMENT;
    private static final Derivation PICKED_FROM_D = Derivation.Sum.of(Term.plus(Ids.D));

    private final Structure structure;
    private final Recorder recorder;
    private final Element element;

    BackSubstitution(Structure structure, Recorder recorder, Element element) {
        this.structure = structure;
        this.recorder = recorder;
        this.element = element;
    }

    /** Returns the six movements of the joints, in the member's axes. */
    double[] record(List<Double> endForces, ToDoubleFunction<Axis> noise) {
        double[] movements =
                inMemberAxes(recorder.vector(id(Ids.D_GLOBAL), element.globalLabels(), DISPLACEMENT, PICKED_FROM_D));
        Table forces = onLocalRows(slot -> endForces.get(slot) * element.beamSign(slot));
        if (element.form() == Element.Form.BEAM) {
            recorder.known(id(Ids.Q_GLOBAL), forces, FORCE, List.of(fromGlobalStiffness()));
            return movements;
        }
        recorder.known(
                id(Ids.D_LOCAL),
                onLocalRows(slot -> movements[slot]),
                DISPLACEMENT,
                List.of(Derivation.Sum.of(Term.plus(id(Ids.T), id(Ids.D_GLOBAL)))));
        recorder.known(id(Ids.Q_LOCAL), forces, FORCE, List.of(fromLocalStiffness()));
        Table turned = recorder.table(id(Ids.T)).transposed().times(forces);
        Labels rows = turned.rows();
        recorder.known(
                id(Ids.Q_GLOBAL),
                Table.vector(
                        rows,
                        row -> RoundOff.below(
                                turned.get(row),
                                noise.applyAsDouble(rows.get(row).axis()))),
                FORCE,
                List.of(
                        Derivation.Sum.of(Term.plus(Operand.transposeOf(id(Ids.T)), Operand.of(id(Ids.Q_LOCAL)))),
                        fromGlobalStiffness()));
        return movements;
    }

    private Derivation fromLocalStiffness() {
        Term strain = Term.plus(id(Ids.K_LOCAL), id(Ids.D_LOCAL));
        Term loads = Term.plus(id(Ids.QF_LOCAL));
        return element.member().rigid()
                ? Derivation.Sum.of(strain, loads, Term.plus(unitTension(), Operand.of(Ids.N)))
                : Derivation.Sum.of(strain, loads);
    }

    private Derivation fromGlobalStiffness() {
        Term strain = Term.plus(id(Ids.K_GLOBAL), id(Ids.D_GLOBAL));
        Term loads = Term.plus(id(Ids.QF_GLOBAL));
        return element.member().rigid()
                ? Derivation.Sum.of(
                        strain, loads, Term.plus(Operand.transposeOf(id(Ids.T)), unitTension(), Operand.of(Ids.N)))
                : Derivation.Sum.of(strain, loads);
    }

    /** The end forces of a tension of 1 in this member, which picks its own out of N. */
    private Operand unitTension() {
        Member member = element.member();
        Table pull = Table.of(element.localLabels(), new Labels(List.of(Label.of(member))), (row, column) -> {
            int slot = element.localSlots().get(row);
            return Element.axisOf(slot) == Axis.X ? (Element.endOf(slot) == End.FROM ? -1 : 1) : 0;
        });
        return new Operand.Fixed(Operand.Origin.RIGID_MEMBER, member.name(), pull);
    }

    private Table onLocalRows(IntToDoubleFunction bySlot) {
        return Table.vector(
                element.localLabels(),
                row -> bySlot.applyAsDouble(element.localSlots().get(row)));
    }

    private String id(String part) {
        return element.id(part);
    }

    /** All six movements; one that has no coordinate is its settlement. */
    private double[] inMemberAxes(Table global) {
        Member member = element.member();
        double[] all = new double[6];
        for (int slot = 0; slot < all.length; slot++) {
            int row = element.globalSlots().indexOf(slot);
            all[slot] = row < 0
                    ? structure.settlement(member.node(Element.endOf(slot)), Element.axisOf(slot))
                    : global.get(row);
        }
        for (End end : End.values()) {
            Vector2 movement = Turning.toAxes(
                    new Vector2(all[end.slot(Axis.X)], all[end.slot(Axis.Y)]),
                    Turning.toAxes(member.direction(), structure.xAxisAt(member.node(end))));
            all[end.slot(Axis.X)] = movement.x();
            all[end.slot(Axis.Y)] = movement.y();
        }
        return all;
    }
}
