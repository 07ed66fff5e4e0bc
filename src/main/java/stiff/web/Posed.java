package stiff.web;

import java.util.Map;
import stiff.input.InputException;
import stiff.input.ProblemFile;
import stiff.input.ProblemReader;
import stiff.model.Structure;
import stiff.solver.Solution;
import stiff.solver.UnstableStructureException;
import stiff.web.tables.Tables;

/** Reads and solves the problem in a request, within the editor's limits. */
final class Posed {
    /** What messages call the text, and so the title of a problem that has none. */
    static final String FILE = "Untitled";

    private static final int MOST_MEMBERS = 200;
    private static final int MOST_NODES = 2 * MOST_MEMBERS;
    private static final int MOST_LOADS = 1000;

    private static final String TOO_LARGE = "The editor takes up to " + MOST_MEMBERS + " members, " + MOST_NODES
            + " nodes and " + MOST_LOADS + " loads.";

    private Posed() {}

    static ProblemFile read(String text) {
        ProblemFile file = ProblemReader.parse(FILE, text, Map.of());
        if (!fits(file.problem().structure())) {
            throw tooLarge();
        }
        return file;
    }

    static boolean fits(Structure structure) {
        return fits(
                structure.nodes().size(),
                structure.members().size(),
                structure.nodeLoads().size() + structure.memberLoads().size());
    }

    static void require(Tables tables) {
        if (!fits(
                Math.max(tables.nodes().size(), tables.supports().size()),
                tables.members().size(),
                tables.loads().size())) {
            throw tooLarge();
        }
    }

    private static boolean fits(int nodes, int members, int loads) {
        return nodes <= MOST_NODES && members <= MOST_MEMBERS && loads <= MOST_LOADS;
    }

    private static Refusal tooLarge() {
        return new Refusal(
                Refusal.TOO_LARGE, TOO_LARGE + " For a larger problem, save the file and use the stiff solve command.");
    }

    /** For a route that has nothing to give without a solution. */
    static Solution solve(String text) {
        try {
            return read(text).solve();
        } catch (InputException bad) {
            throw new Refusal(
                    Refusal.UNUSABLE,
                    "Finish the problem first. " + bad.messages().get(0).cause());
        } catch (UnstableStructureException unstable) {
            throw new Refusal(
                    Refusal.UNUSABLE,
                    "The structure is unstable, so it has no solution. "
                            + unstable.mechanism().finding().cause());
        }
    }
}
