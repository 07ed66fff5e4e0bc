package stiff.worksheet;

import java.util.ArrayList;
import java.util.List;
import stiff.figure.DiagramKind;
import stiff.figure.Figures;
import stiff.model.Axis;
import stiff.model.Member;
import stiff.model.StructureType;
import stiff.solver.Element;
import stiff.trace.Step;
import stiff.worksheet.block.Block;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Wording;

/** Step 10: the diagrams, their key values, and the deflected shape. */
final class DiagramsStep {
    private final Telling telling;
    private final Notation notation;
    private final Printer printer;

    DiagramsStep(Telling telling) {
        this.telling = telling;
        this.notation = telling.notation();
        this.printer = telling.printer(Step.DIAGRAMS);
    }

    List<Block> blocks() {
        StructureType type = telling.structure().type();
        List<Block> blocks = new ArrayList<>();
        blocks.add(notation.paragraph(
                switch (type) {
                    case BEAM ->
                        "The shear $V$ and bending moment $M$ follow by statics from each member’s end forces"
                                + " and loads. Reading from left to right, a sagging moment is positive and $V$ = d$M$/d$x$.";
                    case FRAME ->
                        "The axial force $N$, shear $V$ and bending moment $M$ follow by statics from each"
                                + " member’s end forces and loads. Tension is positive, a positive moment stretches the"
                                + " local −<axis.y> face, and $V$ = d$M$/d$x$. Positive values are drawn on the local"
                                + " +<axis.y> side, which puts the moment on the face in compression.";
                    case TRUSS -> "Each bar carries an axial force, marked T for tension or C for compression.";
                }));
        blocks.add(new Block.Figure(Figures.signRule(type), Wording.of("The sign rule.")));
        if (type != StructureType.TRUSS) {
            blocks.add(notation.paragraph(
                    "This is not the sign rule of the end forces in {}. "
                            + (type == StructureType.BEAM
                                    ? "At a member’s left end the diagrams take the end shear as it is and reverse the end moment; at its right end they reverse the shear and keep the moment."
                                    : "At a member’s end <near> the diagrams take the local end shear as it is, and reverse the axial force and the moment; at end <far> they reverse the shear alone."),
                    Telling.link(Step.BACK_SUBSTITUTION)));
        }
        blocks.addAll(diagrams());
        List<Member> bending = (telling.large()
                        ? telling.selection().members()
                        : telling.structure().members())
                .stream().filter(this::bends).toList();
        if (!bending.isEmpty()) {
            blocks.addAll(telling.large() ? telling.selection().notice() : List.of());
            blocks.addAll(new CurveTables(telling).blocks(bending));
        }
        if (!printer.hidden()) {
            blocks.add(new Block.Figure(Figures.deflectedShape(telling.solution(), telling.numbers()), List.of()));
        }
        return blocks;
    }

    private List<Block> diagrams() {
        return DiagramKind.of(telling.structure().type()).stream()
                .<Block>map(kind -> new Block.Figure(
                        printer.hidden()
                                ? Figures.emptyDiagram(telling.solution().problem(), kind)
                                : Figures.diagram(telling.solution(), kind, telling.numbers()),
                        Wording.of("{}.", kind.title())))
                .toList();
    }

    private boolean bends(Member member) {
        return !member.bar()
                || telling.solution().effectsOn(member).stream()
                        .flatMap(effect -> effect.forces().stream())
                        .anyMatch(force -> Element.axisOf(force.slot()) != Axis.X);
    }
}
