package stiff.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import stiff.model.Axis;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.trace.Label;
import stiff.trace.Labels;
import stiff.trace.MemberIds;

/**
 * A member as the working sees it. A slot is a place among the six end movements: x, y, rotation at each end.
 *
 * @param localSlots the rows of its local matrices
 * @param globalSlots the rows of its global ones, which lack the rotation of a pinned end whose joint has none
 * @param coordinates the coordinate of each global slot
 */
public record Element(
        Member member,
        MemberIds ids,
        Form form,
        List<Integer> localSlots,
        Labels localLabels,
        List<Integer> globalSlots,
        List<Coordinate> coordinates,
        Labels globalLabels) {
    public enum Form {
        /** Bends only, and is written straight in global axes: no local matrices and no T. */
        BEAM,
        /** Stretches only: a 2 x 2 local matrix and a 2 x 4 T. */
        BAR,
        FRAME
    }

    private static final List<Axis> AXES = StructureType.FRAME.axes();
    private static final List<Integer> BAR_SLOTS = List.of(0, 3);
    private static final List<Integer> FRAME_SLOTS = List.of(0, 1, 2, 3, 4, 5);
    private static final Labels BAR_LABELS = primed(BAR_SLOTS);
    private static final Labels FRAME_LABELS = primed(FRAME_SLOTS);

    public Element {
        localSlots = List.copyOf(localSlots);
        globalSlots = List.copyOf(globalSlots);
        coordinates = List.copyOf(coordinates);
    }

    static Element of(Structure structure, Member member, Coordinates all) {
        Form form = structure.type() == StructureType.BEAM ? Form.BEAM : Form.FRAME;
        if (form == Form.FRAME
                && member.bar()
                && structure.loadsOn(member).stream().noneMatch(MemberLoad::bends)) {
            form = Form.BAR;
        }
        List<Integer> slots = new ArrayList<>();
        List<Coordinate> coordinates = new ArrayList<>();
        for (int slot : FRAME_SLOTS) {
            Optional<Coordinate> coordinate = all.find(Freedom.at(member, endOf(slot), axisOf(slot)));
            if (coordinate.isPresent() && (form != Form.BAR || axisOf(slot) != Axis.RZ)) {
                slots.add(slot);
                coordinates.add(coordinate.get());
            }
        }
        Labels global = Coordinates.labelsOf(coordinates);
        MemberIds ids = new MemberIds(member);
        return switch (form) {
            case BEAM -> new Element(member, ids, form, slots, global, slots, coordinates, global);
            case BAR -> new Element(member, ids, form, BAR_SLOTS, BAR_LABELS, slots, coordinates, global);
            case FRAME -> new Element(member, ids, form, FRAME_SLOTS, FRAME_LABELS, slots, coordinates, global);
        };
    }

    private static Labels primed(List<Integer> slots) {
        return new Labels(IntStream.range(0, slots.size())
                .mapToObj(i -> new Label((i + 1) + "'", false, axisOf(slots.get(i))))
                .toList());
    }

    public static End endOf(int slot) {
        return slot < 3 ? End.FROM : End.TO;
    }

    public static Axis axisOf(int slot) {
        return AXES.get(slot % 3);
    }

    /** The id of one of this member's quantities. */
    public String id(String part) {
        return ids.of(part);
    }

    /** What takes a beam's local figure to a global one: local y points down in a member typed from right to left. */
    public int beamSign(int slot) {
        return form == Form.BEAM
                        && axisOf(slot) == Axis.Y
                        && member.to().x() < member.from().x()
                ? -1
                : 1;
    }
}
