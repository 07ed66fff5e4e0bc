package stiff.figure;

import java.util.List;
import stiff.model.Member;
import stiff.model.Problem;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.numbers.NumberStyle;
import stiff.solver.LoadEffect;
import stiff.solver.Mechanism;
import stiff.solver.Solution;

/** Every drawing of a worksheet. Numbers are written to the style's brief digits. */
public final class Figures {
    private Figures() {}

    /** The structure as it is posed, with names, supports, loads and dimensions. */
    public static Drawing structure(Problem problem, NumberStyle style) {
        return Fitting.onPage(problem.structure(), view -> new StructureFigure(problem, view, style).draw());
    }

    /** The same, as small as {@link #smallDiagram} if it is a simple frame. */
    public static Drawing smallStructure(Problem problem, NumberStyle style) {
        return Fitting.labelsFitSmall(problem.structure())
                ? new StructureFigure(problem, Fitting.small(problem.structure()), style).draw()
                : structure(problem, style);
    }

    /** A small picture of the structure and its loads, without text. */
    public static Drawing thumbnail(Problem problem) {
        return StructureFigure.thumbnail(problem);
    }

    /** The numbered model. Where there is room for arrows, each coordinate is a group keyed {@code code:N}, each member one keyed {@code member:NAME}. */
    public static Drawing codeNumbers(Solution solution) {
        // The loads are not drawn, so no number of them can crowd it.
        Structure loaded = solution.structure();
        Structure bare =
                new Structure(loaded.type(), loaded.nodes(), loaded.members(), loaded.supports(), List.of(), List.of());
        return Fitting.onPage(bare, view -> new CodeNumberFigure(solution, view).draw());
    }

    /**
     * One load on its member, drawn level with both ends held.
     *
     * @param withValues if false, the end forces are only named, and all point the positive way
     */
    public static Drawing fixedEndSketch(Solution solution, LoadEffect effect, NumberStyle style, boolean withValues) {
        return new FixedEndFigure(solution.problem(), effect, style, withValues).draw();
    }

    /** A member at its true slope, with its loads and end forces. */
    public static Drawing freeBody(Solution solution, Member member, NumberStyle style) {
        return FreeBodyFigure.draw(solution, member, style);
    }

    /** The whole structure as a free body: its loads, and the reactions in place of the supports. */
    public static Drawing reactions(Solution solution, NumberStyle style) {
        return Fitting.onPage(solution.structure(), view -> ReactionsFigure.draw(solution, view, style));
    }

    /**
     * An internal force drawn on the structure. A beam's is positive upwards and read from left to right, however its
     * members were typed; a frame's is positive on each member's +local-y side. A truss's axial forces are written on
     * its bars.
     */
    public static Drawing diagram(Solution solution, DiagramKind kind, NumberStyle style) {
        return kind == DiagramKind.AXIAL && solution.structure().type() == StructureType.TRUSS
                ? BarForceFigure.draw(solution, style)
                : new DiagramFigure(solution, kind, style, Fitting.usual(solution.structure())).draw();
    }

    /** The same, smaller where a beam or frame has few members, for a page that holds all its diagrams. */
    public static Drawing smallDiagram(Solution solution, DiagramKind kind, NumberStyle style) {
        return solution.structure().type() == StructureType.TRUSS
                ? diagram(solution, kind, style)
                : new DiagramFigure(solution, kind, style, Fitting.small(solution.structure())).draw();
    }

    /** Bare axes for a student to draw a diagram on. */
    public static Drawing emptyDiagram(Problem problem, DiagramKind kind) {
        return DiagramAxes.empty(problem, kind);
    }

    /** The deflected shape over the undeformed structure, with its largest movement labelled. */
    public static Drawing deflectedShape(Solution solution, NumberStyle style) {
        return new DeflectionFigure(solution, style).draw();
    }

    /** The positive sense of the internal forces that this kind of structure has. */
    public static Drawing signRule(StructureType type) {
        return SignRule.draw(DiagramKind.of(type));
    }

    /** How an unstable structure moves. */
    public static Drawing mechanism(Problem problem, Mechanism mechanism) {
        return MechanismFigure.draw(problem.structure(), mechanism);
    }
}
