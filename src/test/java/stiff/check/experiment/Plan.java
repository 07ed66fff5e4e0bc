package stiff.check.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * A generated problem in kN and m. Members join nodes in order, or as a strip of triangles in a truss.
 *
 * @param axes which of x, y and rotation its nodes have
 */
record Plan(String type, List<Integer> axes, List<Joint> joints, List<Bar> bars) {
    static final class Joint {
        final double x;
        final double y;
        final boolean[] held = new boolean[3];
        final double[] load = new double[3];
        double settlement;

        Joint(double x, double y) {
            this.x = x;
            this.y = y;
        }

        void hold(int... axes) {
            Arrays.stream(axes).forEach(axis -> held[axis] = true);
        }
    }

    /** E in GPa, A in mm² and I in mm⁴. The load acts towards local -y: none, uniform, point or triangle. */
    record Bar(int from, int to, double e, double area, double inertia, String load, double size, double share) {}

    static Plan draw(Random random) {
        String type = List.of("frame", "frame", "beam", "truss").get(random.nextInt(4));
        int count = 3 + random.nextInt(type.equals("truss") ? 3 : 2);
        List<Joint> joints = new ArrayList<>();
        double x = 0;
        for (int i = 0; i < count; i++) {
            boolean raised = type.equals("truss") ? i % 2 == 1 : i > 0 && (i < count - 1 || random.nextBoolean());
            joints.add(new Joint(x, type.equals("beam") || !raised ? 0 : 3 + 0.5 * random.nextInt(4)));
            x += type.equals("frame") && i == 0 && random.nextInt(3) == 0 ? 0 : 2 + 0.5 * random.nextInt(9);
        }
        List<Integer> axes =
                type.equals("frame") ? List.of(0, 1, 2) : type.equals("beam") ? List.of(1, 2) : List.of(0, 1);
        support(type, joints, random);
        for (Joint joint : joints) {
            axes.forEach(axis -> joint.load[axis] = joint.held[axis] || random.nextInt(4) == 0
                    ? 0
                    : (5 + random.nextInt(56)) * (random.nextBoolean() ? 1 : -1));
        }
        List<Bar> bars = new ArrayList<>();
        for (int i = 1; i < count; i++) {
            bars.add(bar(type, i - 1, i, random));
            if (type.equals("truss") && i > 1) {
                bars.add(bar(type, i - 2, i, random));
            }
        }
        return new Plan(type, axes, joints, bars);
    }

    private static void support(String type, List<Joint> joints, Random random) {
        Joint last = joints.get(joints.size() - 1);
        joints.get(0).hold(0, 1, 2);
        last.hold(0, 1, type.equals("frame") && random.nextBoolean() ? 2 : 1);
        if (type.equals("beam")) {
            joints.get(1).hold(1);
        }
        last.settlement = random.nextInt(3) == 0 ? -(2 + random.nextInt(9)) : 0;
    }

    private static Bar bar(String type, int from, int to, Random random) {
        String load = type.equals("truss")
                ? "none"
                : List.of("none", "uniform", "uniform", "point", "triangle").get(random.nextInt(5));
        return new Bar(
                from,
                to,
                random.nextBoolean() ? 200 : 70,
                100 * (21 + random.nextInt(70)),
                1e6 * (61 + random.nextInt(340)),
                load,
                6 + random.nextInt(35),
                0.1 * (2 + random.nextInt(7)));
    }

    double length(Bar bar) {
        return Math.hypot(joints.get(bar.to).x - joints.get(bar.from).x, joints.get(bar.to).y - joints.get(bar.from).y);
    }

    String yaml() {
        StringBuilder nodes = new StringBuilder("nodes:\n");
        StringBuilder supports = new StringBuilder("supports:\n");
        StringBuilder members = new StringBuilder("members:\n");
        StringBuilder loads = new StringBuilder("loads:\n");
        for (int i = 0; i < joints.size(); i++) {
            Joint joint = joints.get(i);
            nodes.append("  N" + i + ": " + (type.equals("beam") ? joint.x : List.of(joint.x, joint.y)) + "\n");
            List<String> held = axes.stream()
                    .filter(axis -> joint.held[axis])
                    .map(List.of("x", "y", "rz")::get)
                    .toList();
            if (!held.isEmpty()) {
                supports.append("  N" + i + ": {restrain: " + held
                        + (joint.settlement == 0 ? "" : ", settlement: {y: " + joint.settlement + " mm}") + "}\n");
            }
            for (int axis : axes) {
                loads.append(
                        joint.load[axis] == 0
                                ? ""
                                : "  - {node: N" + i + ", "
                                        + List.of("fx", "fy", "m").get(axis) + ": " + joint.load[axis] + "}\n");
            }
        }
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            members.append("  " + (i + 1) + ": {from: N" + bar.from + ", to: N" + bar.to + ", E: " + bar.e + " GPa"
                    + (axes.contains(0) ? ", A: " + bar.area + " mm^2" : "")
                    + (axes.contains(2) ? ", I: " + bar.inertia + " mm^4" : "") + "}\n");
            String load = switch (bar.load) {
                case "uniform" -> "uniform: " + bar.size;
                case "point" -> "point: " + bar.size + ", at: " + bar.share * length(bar);
                default -> "linear: [0, " + bar.size + "]";
            };
            loads.append(
                    bar.load.equals("none")
                            ? ""
                            : "  - {member: " + (i + 1) + ", " + load.replaceFirst("(?<=[ ])(?=[1-9])", "-")
                                    + ", dir: local-y}\n");
        }
        return "type: " + type + "\nunits: {force: kN, length: m}\n" + nodes + members + supports + loads;
    }
}
