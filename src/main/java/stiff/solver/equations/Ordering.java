package stiff.solver.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Reverse Cuthill-McKee: renumbers a graph so that neighbours are close, whatever order it was typed in. */
final class Ordering {
    /** No order keeps more neighbours than this close, and eliminating their hub early would couple them all. */
    private static final int MOST_NEIGHBOURS = 200;

    private static final int HUB = Integer.MAX_VALUE;

    private Ordering() {}

    /** The new place of each vertex, given each one's neighbours. Hubs come last. */
    static int[] places(List<Set<Integer>> neighbours) {
        int[] places = new int[neighbours.size()];
        int[][] sorted = new int[places.length][];
        int[] lastSweep = new int[places.length];
        int next = places.length;
        for (int vertex = 0; vertex < places.length; vertex++) {
            if (neighbours.get(vertex).size() > MOST_NEIGHBOURS) {
                places[vertex] = --next;
                lastSweep[vertex] = HUB;
            } else {
                sorted[vertex] = byDegree(neighbours.get(vertex), neighbours);
            }
        }
        for (int vertex = 0; vertex < places.length; vertex++) {
            if (lastSweep[vertex] != 0) {
                continue;
            }
            // Each sweep starts where the last one ended, which finds a far corner of this part of the graph.
            List<Integer> order = List.of(vertex);
            for (int sweep = 1; sweep <= 3; sweep++) {
                order = breadthFirst(sorted, order.get(order.size() - 1), lastSweep, sweep);
            }
            for (int each : order) {
                places[each] = --next;
            }
        }
        return places;
    }

    /** Fewest neighbours first, and then by number. */
    private static int[] byDegree(Set<Integer> vertices, List<Set<Integer>> neighbours) {
        long[] keys = new long[vertices.size()];
        int count = 0;
        for (int vertex : vertices) {
            keys[count++] = ((long) neighbours.get(vertex).size() << Integer.SIZE) + vertex;
        }
        Arrays.sort(keys);
        int[] sorted = new int[count];
        for (int i = 0; i < count; i++) {
            sorted[i] = (int) keys[i];
        }
        return sorted;
    }

    private static List<Integer> breadthFirst(int[][] neighbours, int start, int[] lastSweep, int sweep) {
        List<Integer> order = new ArrayList<>(List.of(start));
        lastSweep[start] = sweep;
        for (int i = 0; i < order.size(); i++) {
            for (int neighbour : neighbours[order.get(i)]) {
                if (lastSweep[neighbour] < sweep) {
                    lastSweep[neighbour] = sweep;
                    order.add(neighbour);
                }
            }
        }
        return order;
    }
}
