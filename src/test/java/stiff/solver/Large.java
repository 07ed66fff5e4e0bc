package stiff.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import stiff.model.Axis;
import stiff.model.LoadDirection;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.model.Node;
import stiff.model.NodeLoad;
import stiff.model.Problem;
import stiff.model.Section;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.model.Support;

/** Structures of any size, with their nodes and members in random order. */
final class Large {
    static final double EI = 2e4;
    static final double EA = 1e6;

    private final StructureType type;
    private final boolean rigid;
    private final double ea;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Member> members = new ArrayList<>();
    private final List<Support> supports = new ArrayList<>();
    private final List<NodeLoad> nodeLoads = new ArrayList<>();
    private final List<MemberLoad> memberLoads = new ArrayList<>();

    private Large(StructureType type, double ea) {
        this.type = type;
        this.rigid = Double.isInfinite(ea);
        this.ea = rigid || type == StructureType.BEAM ? 0 : ea;
    }

    /** Spans of 4 under 12 down, fixed at both ends. */
    static Problem continuousBeam(int spans) {
        Large large = new Large(StructureType.BEAM, 0);
        for (int i = 0; i < spans; i++) {
            large.uniform(large.join(4 * i, 0, 4 * i + 4, 0));
            large.support(4 * i, 0, i == 0 ? Set.of(Axis.Y, Axis.RZ) : Set.of(Axis.Y));
        }
        large.support(4 * spans, 0, Set.of(Axis.Y, Axis.RZ));
        return large.problem();
    }

    /** Pieces of 1 in a row, with 1 down at the tip. */
    static Problem cantilever(int pieces) {
        Large large = new Large(StructureType.BEAM, 0);
        IntStream.range(0, pieces).forEach(i -> large.join(i, 0, i + 1, 0));
        large.support(0, 0, Set.of(Axis.Y, Axis.RZ));
        large.nodeLoads.add(new NodeLoad(large.node(pieces, 0), 0, -1, 0));
        return large.problem();
    }

    /** Panels 4 long and 3 deep, held at the left, with 3 down at the lower tip. */
    static Problem cantileverTruss(int panels) {
        Large large = new Large(StructureType.TRUSS, EA);
        for (int x = 0; x < 4 * panels; x += 4) {
            large.join(x, 0, x + 4, 0);
            large.join(x, 3, x + 4, 3);
            large.join(x, 3, x + 4, 0);
            large.join(x + 4, 0, x + 4, 3);
        }
        large.support(0, 0, Set.of(Axis.X, Axis.Y));
        large.support(0, 3, Set.of(Axis.X, Axis.Y));
        large.nodeLoads.add(new NodeLoad(large.node(4 * panels, 0), 0, -3, 0));
        return large.problem();
    }

    /** Bays of 6 and storeys of 3, with 12 down on the beams and 5 sideways at each floor. An infinite EA is rigid. */
    static Problem building(int bays, int storeys, double ea) {
        Large large = new Large(StructureType.FRAME, ea);
        for (int x = 0; x <= 6 * bays; x += 6) {
            large.support(x, 0, Set.of(Axis.values()));
            for (int y = 3; y <= 3 * storeys; y += 3) {
                large.join(x, y - 3, x, y);
                if (x > 0) {
                    large.uniform(large.join(x - 6, y, x, y));
                } else {
                    large.nodeLoads.add(new NodeLoad(large.node(0, y), 5, 0, 0));
                }
            }
        }
        return large.problem();
    }

    /** A saw-tooth cantilever of rigid members, with 1 down at the tip. */
    static Problem zigzag(int pieces) {
        Large large = new Large(StructureType.FRAME, Double.POSITIVE_INFINITY);
        IntStream.range(0, pieces).forEach(i -> large.join(4 * i, 3 * (i % 2), 4 * i + 4, 3 * ((i + 1) % 2)));
        large.support(0, 0, Set.of(Axis.values()));
        large.nodeLoads.add(new NodeLoad(large.node(4 * pieces, 3 * (pieces % 2)), 0, -1, 0));
        return large.problem();
    }

    /** Members from a hub at the origin to each pinned point of a square rim, with 1 down on the hub. */
    static Problem wheel(int half) {
        Large large = new Large(StructureType.FRAME, EA);
        for (int i = -half; i < half; i++) {
            for (int[] rim : new int[][] {{i, -half}, {half, i}, {-i, half}, {-half, -i}}) {
                large.join(0, 0, rim[0], rim[1]);
                large.support(rim[0], rim[1], Set.of(Axis.X, Axis.Y));
            }
        }
        large.nodeLoads.add(new NodeLoad(large.node(0, 0), 0, -1, 0));
        return large.problem();
    }

    /** One simply supported member, with 1 down at every whole distance inside it. */
    static Problem loadedSpan(int length) {
        Large large = new Large(StructureType.BEAM, 0);
        Member member = large.join(0, 0, length, 0);
        IntStream.range(1, length)
                .forEach(at -> large.memberLoads.add(new MemberLoad.Point(member, 1, at, LoadDirection.DOWN)));
        large.support(0, 0, Set.of(Axis.Y));
        large.support(length, 0, Set.of(Axis.Y));
        return large.problem();
    }

    static String name(int x, int y) {
        return x + "," + y;
    }

    private Node node(int x, int y) {
        return nodes.computeIfAbsent(name(x, y), name -> new Node(name, x, y, false));
    }

    private Member join(int x1, int y1, int x2, int y2) {
        boolean bar = type == StructureType.TRUSS;
        Member member = new Member(
                String.valueOf(members.size() + 1),
                node(x1, y1),
                node(x2, y2),
                Section.of(bar ? 0 : EI, ea),
                Set.of(),
                bar,
                rigid,
                null,
                false);
        members.add(member);
        return member;
    }

    private void uniform(Member member) {
        memberLoads.add(new MemberLoad.Distributed(member, 12, 12, 0, member.length(), LoadDirection.DOWN, false));
    }

    private void support(int x, int y, Set<Axis> restrained) {
        supports.add(new Support(node(x, y), restrained, 0, Map.of(), Map.of()));
    }

    private Problem problem() {
        Structure structure =
                new Structure(type, List.copyOf(nodes.values()), members, supports, nodeLoads, memberLoads);
        return Remodel.problem(Remodel.shuffled(structure, new Random(1)));
    }
}
