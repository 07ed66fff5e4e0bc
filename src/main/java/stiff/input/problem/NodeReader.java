package stiff.input.problem;

import java.util.List;
import stiff.input.Fields;
import stiff.input.Report;
import stiff.input.YamlNode;
import stiff.model.Node;
import stiff.model.StructureType;
import stiff.model.Vector2;

/** Reads the nodes and the hinges among them. */
final class NodeReader {
    private final Values values;
    private final Report report;
    private final StructureType type;

    NodeReader(Values values, StructureType type) {
        this.values = values;
        this.report = values.report();
        this.type = type;
    }

    Names<Node> read(Fields top) {
        Names<Node> nodes = new Names<>("node", top, type == StructureType.BEAM ? "B: 6" : "B: [6, 4]", values);
        for (YamlNode node : nodes.declarations()) {
            Vector2 position = type == StructureType.BEAM ? onBeam(node) : inPlane(node);
            nodes.define(node.key(), new Node(node.key(), position.x(), position.y(), false));
        }
        YamlNode hinges = top.get("hinges");
        if (hinges == null || hinges.asList().isEmpty()) {
            return nodes;
        } else if (type == StructureType.TRUSS) {
            report.error(hinges, "Every joint of a truss is already a hinge.", "Remove hinges, or use type: frame.");
            return nodes;
        }
        nodes.findAll(hinges)
                .forEach(node -> nodes.define(node.name(), new Node(node.name(), node.x(), node.y(), true)));
        return nodes;
    }

    private Vector2 onBeam(YamlNode node) {
        List<YamlNode> items = node.isList() && !node.children().isEmpty() ? node.children() : List.of(node);
        double x = coordinate(items.get(0), "x", node);
        if (items.size() > 2 || (items.size() == 2 && Math.abs(coordinate(items.get(1), "y", node)) > 0)) {
            report.error(
                    node,
                    "Node " + node.key() + " lies off the line of the beam.",
                    "Give a beam's node one number, its x, with no decimal comma; or use type: frame.");
            return new Vector2(Double.NaN, 0);
        }
        return new Vector2(x, 0);
    }

    private Vector2 inPlane(YamlNode node) {
        List<YamlNode> pair = values.pair(node, "[x, y]");
        if (pair.isEmpty()) {
            return new Vector2(Double.NaN, Double.NaN);
        }
        Vector2 position = new Vector2(coordinate(pair.get(0), "x", node), coordinate(pair.get(1), "y", node));
        values.checkUnits(pair, Measure.LENGTH);
        return position;
    }

    private double coordinate(YamlNode value, String axis, YamlNode node) {
        return values.number(value, Measure.LENGTH, axis, "node " + node.key());
    }
}
