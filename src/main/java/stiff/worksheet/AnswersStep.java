package stiff.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stiff.model.Axis;
import stiff.model.End;
import stiff.model.Factor;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.StructureType;
import stiff.model.Support;
import stiff.model.Vector2;
import stiff.solver.MemberResult;
import stiff.solver.Results;
import stiff.trace.Step;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.print.Grids;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Wording;

/** Step 11: the displacements, reactions and member forces, boxed. */
final class AnswersStep {
    private final Telling telling;
    private final Notation notation;
    private final Results results;
    private final List<Axis> axes;
    private final Printer printer;

    /** A node's movement, with the rotation of the joint or of one member's end there. */
    private record Movement(
            String name, Vector2 movement, @Nullable Double rotation) {}

    AnswersStep(Telling telling) {
        this.telling = telling;
        this.notation = telling.notation();
        this.results = telling.solution().results();
        this.axes = telling.structure().type().axes();
        this.printer = telling.printer(Step.ANSWERS).brief();
    }

    List<Block> blocks(boolean withNote) {
        List<Block> box = new ArrayList<>();
        box.add(notation.paragraph(
                "**Displacements,** in global axes{}.",
                telling.is(StructureType.TRUSS) ? "" : ", with rotations counter-clockwise positive"));
        box.addAll(displacements());
        box.add(notation.paragraph("**Reactions,** as they act on the structure."));
        box.addAll(reactions());
        box.add(notation.paragraph(
                switch (telling.structure().type()) {
                    case BEAM -> "**End forces,** as they act on each member: positive upwards and counter-clockwise.";
                    case FRAME ->
                        "**End forces,** as they act on each member: positive along its local axes and counter-clockwise."
                                + " So a positive $N$ at a member’s first end is compression.";
                    case TRUSS -> "**Bar forces.**";
                }));
        box.addAll(memberForces());
        List<Block> blocks = new ArrayList<>(new Extremes(telling).blocks());
        blocks.add(new Block.Box(Block.Tone.ANSWER, box));
        blocks.addAll(remarks(withNote));
        return blocks;
    }

    List<Block> tables() {
        return Stream.of(displacements(), reactions(), memberForces())
                .flatMap(List::stream)
                .toList();
    }

    List<Block> remarks(boolean withNote) {
        List<Block> blocks = new ArrayList<>();
        List<String> propped = telling.structure().members().stream()
                .filter(member -> member.propped() != null)
                .map(Member::name)
                .toList();
        if (!propped.isEmpty()) {
            blocks.add(notation.paragraph(
                    "These rotations are the true ones. At the propped end of {} they differ from <Du>.",
                    Wording.named("member", propped)));
        }
        String note = telling.solution().problem().note();
        if (withNote && !note.isBlank()) {
            blocks.add(new Block.Box(Block.Tone.NOTE, List.of(new Block.Markdown(note))));
        }
        return blocks;
    }

    private List<Block> displacements() {
        Factor factor = telling.flexibility();
        List<List<Inline>> header = Grids.header("Node");
        axes.forEach(axis -> header.add(Grids.heading(
                axis == Axis.RZ ? "$θ$" : notation.axes().component("Δ", axis),
                printer.unit(axis.displacement(), factor))));
        List<Movement> movements =
                results.displacements().stream().flatMap(this::movements).toList();
        return Grids.narrow(header, 1, movements, each -> {
            List<List<Inline>> row = Grids.cells(each.name());
            Double rotation = each.rotation();
            for (Axis axis : axes) {
                row.add(
                        switch (axis) {
                            case X -> List.of(printer.number(each.movement().x()));
                            case Y -> List.of(printer.number(each.movement().y()));
                            case RZ -> rotation == null ? Grids.NOTHING : List.of(printer.number(rotation));
                        });
            }
            return row;
        });
    }

    /** One for the joint, and one for each member's end that turns on its own there. */
    private Stream<Movement> movements(Results.Displacement displacement) {
        Node node = displacement.node();
        List<Movement> own = telling.structure().membersAt(node).stream()
                .filter(member ->
                        !member.bar() && (displacement.rotation() == null || member.pinned(member.endAt(node))))
                .map(member -> new Movement(
                        node.name() + ", member " + member.name(),
                        displacement.movement(),
                        results.member(member.name()).endRotation(member.endAt(node))))
                .toList();
        return displacement.rotation() == null && !own.isEmpty()
                ? own.stream()
                : Stream.concat(
                        Stream.of(new Movement(node.name(), displacement.movement(), displacement.rotation())),
                        own.stream());
    }

    private List<Block> reactions() {
        List<Axis> held = axes.stream()
                .filter(axis -> results.reactions().stream().anyMatch(reaction -> acts(reaction.support(), axis)))
                .toList();
        List<List<Inline>> header = Grids.header("Support");
        held.forEach(axis -> header.add(Grids.heading(
                axis == Axis.RZ ? "$M$" : notation.axes().component("R", axis),
                printer.unit(axis.force(), Factor.NONE))));
        return Grids.narrow(header, 1, results.reactions(), reaction -> {
            Support support = reaction.support();
            List<List<Inline>> row = Grids.cells(support.node().name());
            List<Double> global = List.of(reaction.force().x(), reaction.force().y(), reaction.moment());
            for (Axis axis : held) {
                row.add(
                        acts(support, axis)
                                ? printer.verdict(directed(global.get(axis.index()), axis))
                                : Grids.NOTHING);
            }
            return row;
        });
    }

    private static boolean acts(Support support, Axis axis) {
        return support.holds(axis) || (support.inclined() && axis != Axis.RZ);
    }

    private List<Inline> directed(double value, Axis axis) {
        Inline arrow = switch (axis) {
            case X -> value < 0 ? new Inline.Formula("\\leftarrow", "←") : new Inline.Formula("\\rightarrow", "→");
            case Y -> value < 0 ? new Inline.Formula("\\downarrow", "↓") : new Inline.Formula("\\uparrow", "↑");
            case RZ ->
                value < 0
                        ? new Inline.Formula("\\circlearrowright", "↻")
                        : new Inline.Formula("\\circlearrowleft", "↺");
        };
        return value == 0 ? List.of(printer.number(0)) : Wording.of("{} {}", printer.number(Math.abs(value)), arrow);
    }

    private List<Block> memberForces() {
        if (telling.is(StructureType.TRUSS)) {
            return Grids.narrow(Grids.header("Bar", "Nodes", "Force"), 2, results.members(), result -> {
                Member member = result.member();
                List<List<Inline>> row = Grids.cells(
                        member.name(),
                        member.from().name() + " to " + member.to().name());
                row.add(MemberExtras.barForce(result, printer));
                return row;
            });
        }
        List<List<Inline>> header = Grids.header("Member", "End");
        axes.forEach(axis -> header.add(
                Grids.heading("$" + "NVM".charAt(axis.index()) + "$", printer.unit(axis.force(), Factor.NONE))));
        if (notation.listsEndMoments()) {
            header.add(Wording.of("Clockwise-positive"));
        }
        List<Supplier<List<List<Inline>>>> rows = new ArrayList<>();
        results.members()
                .forEach(result -> Stream.of(End.values()).forEach(end -> rows.add(() -> endForces(result, end))));
        return Grids.narrow(header, 2, rows, Supplier::get);
    }

    private List<List<Inline>> endForces(MemberResult result, End end) {
        Member member = result.member();
        List<List<Inline>> row = Grids.cells(member.name(), member.node(end).name());
        for (Axis axis : axes) {
            boolean upwards = axis == Axis.Y && telling.is(StructureType.BEAM);
            row.add(List.of(printer.number(upwards ? result.globalForce(end).y() : result.endForce(end, axis))));
        }
        if (notation.listsEndMoments()) {
            row.add(Wording.of(
                    "{} = {}", MemberExtras.momentSymbol(member, end), printer.number(-result.endForce(end, Axis.RZ))));
        }
        return row;
    }
}
