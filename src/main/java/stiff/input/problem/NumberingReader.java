package stiff.input.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stiff.input.Fields;
import stiff.input.Limits;
import stiff.input.Report;
import stiff.input.Words;
import stiff.input.YamlNode;
import stiff.model.Axis;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.Numbering;
import stiff.model.StructureType;

/** Reads how the coordinates are chosen and numbered. The solver checks that the user's codes cover them. */
final class NumberingReader {
    static final Fields.Keys ORDERS = new Fields.Keys("a way of numbering", "free-first", "by-node");
    static final Fields.Keys COORDINATES = new Fields.Keys("a choice of coordinates", "all", "rotations|rotation");

    private final Values values;
    private final Report report;
    private final StructureType type;
    private final Names<Member> members;
    private final List<Numbering.Code> codes = new ArrayList<>();
    private final Map<Integer, String> owners = new HashMap<>();

    NumberingReader(Values values, StructureType type, Names<Member> members) {
        this.values = values;
        this.report = values.report();
        this.type = type;
        this.members = members;
    }

    Numbering read(Fields top, Names<Node> nodes) {
        boolean byNode = "by-node".equals(values.keyword(top.get("numbering"), ORDERS));
        boolean rotationsOnly = "rotations".equals(values.keyword(top.get("coordinates"), COORDINATES));
        if (rotationsOnly && type != StructureType.BEAM) {
            report.error(
                    top.at("coordinates"), "Only a beam can be worked with rotations alone.", "Remove coordinates.");
        }
        YamlNode all = top.get("codes");
        if (all != null && all.isMap()) {
            List<Axis> axes = rotationsOnly && type == StructureType.BEAM ? List.of(Axis.RZ) : type.axes();
            for (YamlNode entry : all.children()) {
                Optional.ofNullable(nodes.find(entry.key(), entry)).ifPresent(node -> read(entry, node, axes));
            }
        } else if (all != null && !all.asList().isEmpty()) {
            report.error(
                    all, "The code numbers are not given by node.", "Give each node its own line, as in A: [4, 6, 5].");
        }
        if (!codes.isEmpty() && top.has("numbering")) {
            report.warn(
                    top.at("numbering"),
                    "Your own code numbers take the place of this numbering.",
                    "Remove one of the two.");
        }
        return new Numbering(byNode, rotationsOnly, codes);
    }

    private void read(YamlNode entry, Node node, List<Axis> axes) {
        List<YamlNode> items = entry.asList();
        int fewest = axes.contains(Axis.RZ) ? axes.size() - 1 : axes.size();
        if (items.size() < fewest || items.size() > axes.size()) {
            report.error(
                    entry,
                    "Node " + node.name() + " has " + items.size()
                            + (items.size() == 1 ? " code number" : " code numbers") + " in place of " + axes.size()
                            + ".",
                    "List them as ["
                            + axes.stream()
                                    .map(axis -> axis == Axis.RZ ? "rotation" : axis.word())
                                    .collect(Collectors.joining(", "))
                            + "].");
            return;
        }
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i).isMap() && axes.get(i) == Axis.RZ) {
                byMember(items.get(i), node);
            } else {
                add(items.get(i), node, axes.get(i), null);
            }
        }
    }

    private void byMember(YamlNode rotations, Node node) {
        if (!node.hinge()) {
            report.error(
                    rotations,
                    "Node " + node.name() + " is not a hinge, so it has one rotation.",
                    "Give one number, or add the node to hinges.");
            return;
        }
        for (YamlNode entry : rotations.children()) {
            Member member = members.find(entry.key(), entry);
            if (member != null
                    && Stream.of(member.from(), member.to())
                            .noneMatch(end -> end.name().equals(node.name()))) {
                report.error(
                        entry,
                        "Member " + member.name() + " does not meet node " + node.name() + ".",
                        "Name the members that do.");
            }
            add(entry, node, Axis.RZ, entry.key());
        }
    }

    private void add(YamlNode item, Node node, Axis axis, @Nullable String member) {
        // A code at an inclined support prints with a star, and may be typed with one.
        double number = item.text().matches("[0-9]{1,9}\\*")
                ? Integer.parseInt(item.text().replace("*", ""))
                : values.number(item, Measure.NUMBER, "", "");
        if (Double.isNaN(number)) {
            return;
        } else if (number < 1 || number > Limits.VALUES || number != Math.rint(number)) {
            report.error(
                    item,
                    Words.quote(item.text()) + " cannot be a code number.",
                    "Number the coordinates 1, 2, 3 and so on.");
            return;
        }
        String owner = owners.putIfAbsent((int) number, node.name());
        if (owner != null) {
            report.error(
                    item,
                    "Code number " + (int) number + " is a duplicate: node " + owner + " already has it.",
                    "Give each coordinate its own number.");
        }
        codes.add(new Numbering.Code(node.name(), axis, member, (int) number));
    }
}
