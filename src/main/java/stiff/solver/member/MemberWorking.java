package stiff.solver.member;

import java.util.List;
import java.util.function.ToDoubleFunction;
import stiff.model.Axis;
import stiff.model.Problem;
import stiff.model.Structure;
import stiff.solver.Element;
import stiff.solver.LoadEffect;
import stiff.trace.Recorder;
import stiff.trace.Step;

/** One member's part of the working: its stiffness and fixed-end forces first, and its end forces once D is known. */
public final class MemberWorking {
    private final Structure structure;
    private final Element element;
    private final Recorder recorder;
    private final MemberData data;
    private final List<LoadEffect> effects;

    /** Records the member's stiffness and fixed-end forces with a recorder of its own. */
    public MemberWorking(Problem problem, Element element, Recorder recorder) {
        this.structure = problem.structure();
        this.element = element;
        this.recorder = recorder;
        recorder.begin(Step.MEMBERS);
        data = MemberData.record(recorder, element);
        new MemberStiffness(recorder, element, data).record(structure);
        recorder.begin(Step.FIXED_END);
        effects = FixedEndForces.record(recorder, problem, element, data);
    }

    public Element element() {
        return element;
    }

    public List<LoadEffect> effects() {
        return effects;
    }

    /** The member before any joint moves, given where its coordinates stand among the structure's. */
    public MemberState unmoved(int[] positions) {
        return new MemberState(element, positions, recorder, effects);
    }

    /**
     * Records the end displacements and forces, and returns all six true displacements in the member's axes.
     *
     * @param endForces all six, in the member's axes
     * @param noise the size below which a force along an axis is round-off
     */
    public List<Double> backSubstitute(List<Double> endForces, ToDoubleFunction<Axis> noise) {
        recorder.begin(Step.BACK_SUBSTITUTION);
        double[] movements = new BackSubstitution(structure, recorder, element).record(endForces, noise);
        new OwnRotations(recorder, element, data, effects, movements).record();
        return List.of(movements[0], movements[1], movements[2], movements[3], movements[4], movements[5]);
    }
}
