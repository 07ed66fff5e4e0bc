package stiff.solver.member;

import java.util.List;
import java.util.Optional;
import stiff.model.Axis;
import stiff.model.Dimension;
import stiff.model.End;
import stiff.model.Factor;
import stiff.model.Member;
import stiff.model.Structure;
import stiff.model.Support;
import stiff.solver.Element;
import stiff.trace.Derivation;
import stiff.trace.Expr;
import stiff.trace.Ids;
import stiff.trace.Labels;
import stiff.trace.Measure;
import stiff.trace.Operand;
import stiff.trace.Recorder;
import stiff.trace.Term;

/** Records a member's stiffness terms, k', T and k. */
final class MemberStiffness {
    private static final Expr O = Expr.Num.ZERO;
    private static final Expr ONE = new Expr.Num(1);

    private final Recorder recorder;
    private final Element element;
    private final Member member;
    private final MemberData data;

    MemberStiffness(Recorder recorder, Element element, MemberData data) {
        this.recorder = recorder;
        this.element = element;
        this.member = element.member();
        this.data = data;
    }

    void record(Structure structure) {
        Labels local = element.localLabels();
        Labels global = element.globalLabels();
        Measure stiffness = Measure.ByAxis.STIFFNESS;
        if (element.form() == Element.Form.BEAM) {
            recorder.formulas(
                    element.id(Ids.K_GLOBAL), global, global, stiffness, pick(localStiffness(), element.globalSlots()));
            return;
        }
        Expr[][] transformation = transformation(cosines(structure, End.FROM), cosines(structure, End.TO));
        recorder.formulas(
                element.id(Ids.K_LOCAL), local, local, stiffness, pick(localStiffness(), element.localSlots()));
        recorder.formulas(element.id(Ids.T), local, global, Measure.RATIO, pick(transformation, element.globalSlots()));
        recorder.matrix(
                element.id(Ids.K_GLOBAL),
                global,
                global,
                stiffness,
                Derivation.Sum.of(Term.plus(
                        Operand.transposeOf(element.id(Ids.T)),
                        Operand.of(element.id(Ids.K_LOCAL)),
                        Operand.of(element.id(Ids.T)))));
    }

    private Expr[][] localStiffness() {
        boolean stretches = element.form() != Element.Form.BEAM && !member.rigid();
        Expr a = stretches
                ? recorder.scalar(
                        member,
                        Ids.AXIAL_TERM,
                        data.axial().over(data.length()),
                        Dimension.FORCE_PER_LENGTH,
                        data.symbol())
                : O;
        boolean holdsI = !member.pinned(End.FROM);
        boolean holdsJ = !member.pinned(End.TO);
        boolean both = holdsI && holdsJ;
        boolean bends = holdsI || holdsJ;
        boolean shears = bends && element.localSlots().contains(End.FROM.slot(Axis.Y));
        // Condensing out one end's rotation turns 12, 6 and 4 into 3, and empties that end's row and column.
        Expr v = shears ? bending(both ? 12 : 3, 3) : O;
        Expr c = shears ? bending(both ? 6 : 3, 2) : O;
        Expr near = bends ? bending(both ? 4 : 3, 1) : O;
        Expr far = both ? bending(2, 1) : O;
        Expr ci = holdsI ? c : O;
        Expr cj = holdsJ ? c : O;
        return new Expr[][] {
            {a, O, O, a.negated(), O, O},
            {O, v, ci, O, v.negated(), cj},
            {O, ci, holdsI ? near : O, O, ci.negated(), far},
            {a.negated(), O, O, a, O, O},
            {O, v.negated(), ci.negated(), O, v, cj.negated()},
            {O, cj, far, O, cj.negated(), holdsJ ? near : O}
        };
    }

    private Expr bending(int coefficient, int power) {
        return recorder.scalar(
                member,
                Ids.bendingTerm(coefficient, power),
                data.flexural(coefficient).over(data.length(1, power)),
                Dimension.of(1, 2 - power),
                data.symbol());
    }

    private record Cosines(Expr x, Expr y) {}

    /** The member's direction in the axes of one end's node. */
    private Cosines cosines(Structure structure, End end) {
        Optional<Support> inclined = structure.supportAt(member.node(end)).filter(Support::inclined);
        if (inclined.isEmpty()) {
            return new Cosines(data.lambdaX(), data.lambdaY());
        }
        Expr angle = Expr.datum("beta", inclined.get().angle(), Dimension.NONE);
        Expr cos = new Expr.Call(Expr.Function.COS, angle);
        Expr sin = new Expr.Call(Expr.Function.SIN, angle);
        Expr x = data.lambdaX().times(cos).plus(data.lambdaY().times(sin));
        Expr y = data.lambdaY().times(cos).minus(data.lambdaX().times(sin));
        return new Cosines(
                recorder.scalar(member, Ids.inclinedLambda(end, Axis.X), x, Dimension.NONE, Factor.NONE),
                recorder.scalar(member, Ids.inclinedLambda(end, Axis.Y), y, Dimension.NONE, Factor.NONE));
    }

    private static Expr[][] transformation(Cosines i, Cosines j) {
        return new Expr[][] {
            {i.x(), i.y(), O, O, O, O},
            {i.y().negated(), i.x(), O, O, O, O},
            {O, O, ONE, O, O, O},
            {O, O, O, j.x(), j.y(), O},
            {O, O, O, j.y().negated(), j.x(), O},
            {O, O, O, O, O, ONE}
        };
    }

    /** The part of a 6 x 6 matrix that this form of member uses. */
    private List<Expr> pick(Expr[][] full, List<Integer> columns) {
        Expr[] cells = new Expr[element.localSlots().size() * columns.size()];
        int next = 0;
        for (int row : element.localSlots()) {
            for (int column : columns) {
                cells[next++] = full[row][column].signed(element.beamSign(row) * element.beamSign(column));
            }
        }
        return List.of(cells);
    }
}
