package stiff.solver;

import java.util.ArrayList;
import java.util.List;
import stiff.model.Node;
import stiff.model.NodeLoad;
import stiff.model.Structure;
import stiff.numbers.RoundOff;

/**
 * The three sums over the whole structure: every reaction and load, with moments about one node.
 *
 * @param sums zero unless more than round-off is left
 */
public record Equilibrium(List<Resultant> terms, NodeLoad sums) {
    private static final double ROUND_OFF = 1e-8;

    public Equilibrium {
        terms = List.copyOf(terms);
    }

    static Equilibrium of(Structure structure, Results results) {
        List<Resultant> terms = new ArrayList<>();
        for (Results.Reaction reaction : results.reactions()) {
            Node node = reaction.support().node();
            terms.add(new Resultant(
                    Resultant.Source.REACTION, node.name(), reaction.force(), reaction.moment(), node.position()));
        }
        structure.nodeLoads().forEach(load -> terms.add(Resultant.of(load)));
        structure.memberLoads().forEach(load -> terms.addAll(Resultant.of(load)));
        Node pivot = structure.supports().get(0).node();
        NodeLoad sums = Resultant.movedTo(pivot, terms);
        double size = structure.size();
        double noise = ROUND_OFF
                * terms.stream()
                        .mapToDouble(term -> term.force().length() + Math.abs(term.couple()) / size)
                        .sum();
        return new Equilibrium(
                terms,
                new NodeLoad(
                        pivot,
                        RoundOff.below(sums.fx(), noise),
                        RoundOff.below(sums.fy(), noise),
                        RoundOff.below(sums.m(), noise * size)));
    }

    /** The node about which moments are taken. */
    public Node pivot() {
        return sums.node();
    }
}
