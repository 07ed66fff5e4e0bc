package stiff.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.model.Support;
import stiff.worksheet.block.Block;
import stiff.worksheet.print.Wording;

/** Says how the model treats each special feature that the structure has. */
final class FeatureNotes {
    private final Telling telling;
    private final Structure structure;
    private final List<Block> notes = new ArrayList<>();

    FeatureNotes(Telling telling) {
        this.telling = telling;
        this.structure = telling.structure();
    }

    List<Block> blocks() {
        supports(
                Support::inclined,
                "**Inclined support** at {}. Its coordinates lie along its own axes <x>* and <y>*, so that each is"
                        + " simply free or restrained. Their code numbers carry a star.");
        supports(
                support -> support.springs().values().stream().anyMatch(value -> value > 0),
                "**Spring** at {}. A spring gives way, so its coordinate stays free, and its stiffness is added to the"
                        + " structure’s.");
        supports(
                support -> support.settlements().values().stream().anyMatch(value -> value != 0),
                telling.rotationsOnly()
                        ? "**Settlement** at {}. A vertical movement has no coordinate here, so it enters through the"
                                + " fixed-end forces of the members beside it. An imposed rotation is a known displacement."
                        : "**Settlement** at {}. The coordinate is still restrained: its displacement is known, but is"
                                + " not zero.");
        nodes(
                structure.nodes().stream().filter(Node::hinge).toList(),
                "**Hinge** at {}. The members that meet there move together but turn separately, so each has a rotation"
                        + " coordinate of its own.");
        members(
                member -> !member.bar() && !member.releases().isEmpty(),
                "**Released end** in {}. Such an end carries no moment. Its rotation is condensed out of the member’s"
                        + " matrix, and found again once the joints’ displacements are known.");
        members(
                member -> member.bar() && structure.type() != StructureType.TRUSS,
                "**Pinned at both ends:** {}. Such a bar gives the joints no bending stiffness.");
        nodes(
                telling.solution().coordinates().idleJoints(),
                "**No rotation coordinate** at {}. Every member end there is pinned, so nothing turns the joint and"
                        + " nothing resists its turning. Its row and column would be all zeros, and are dropped.");
        members(
                Member::overhang,
                "**Overhang:** {}. Statics alone gives an overhang’s forces, so we replace it by the force and couple"
                        + " that it puts on its supported end. Its free end needs no coordinates.");
        return notes;
    }

    private void supports(Predicate<Support> has, String sentence) {
        nodes(structure.supports().stream().filter(has).map(Support::node).toList(), sentence);
    }

    private void nodes(List<Node> nodes, String sentence) {
        add("node", nodes.stream().map(Node::name).toList(), sentence);
    }

    private void members(Predicate<Member> has, String sentence) {
        add("member", structure.members().stream().filter(has).map(Member::name).toList(), sentence);
    }

    private void add(String noun, List<String> names, String sentence) {
        if (!names.isEmpty()) {
            notes.add(telling.notation().paragraph(sentence, Wording.named(noun, names)));
        }
    }
}
