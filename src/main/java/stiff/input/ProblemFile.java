package stiff.input;

import java.util.List;
import java.util.Map;
import stiff.input.problem.TopLevelReader;
import stiff.model.Finding;
import stiff.model.InvalidProblemException;
import stiff.model.Problem;
import stiff.solver.Solution;
import stiff.solver.Solver;
import stiff.solver.UnstableStructureException;

/** A problem together with the file that it came from, so that later findings can be given their lines. */
public final class ProblemFile {
    private final String name;
    private final String text;
    private final Problem problem;
    private final List<Message> warnings;
    private final List<Parameter> parameters;
    private final YamlNode root;
    private final Map<List<String>, YamlNode> loadEntries;

    ProblemFile(Report report, String text, YamlNode root, TopLevelReader.Reading reading) {
        this.name = report.file();
        this.text = text;
        this.problem = reading.problem();
        this.warnings = report.warnings();
        this.parameters = reading.parameters();
        this.root = root;
        this.loadEntries = reading.loadEntries();
    }

    /** What messages call the file. */
    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public Problem problem() {
        return problem;
    }

    /** What the reader found doubtful. The solver has warnings of its own. */
    public List<Message> warnings() {
        return warnings;
    }

    /** Says that the structure is unstable, how it moves and what would hold it. */
    public Message explain(UnstableStructureException unstable) {
        Finding finding = unstable.mechanism().finding();
        return locate(new Finding(finding.place(), "The structure is unstable. " + finding.cause(), finding.remedy()));
    }

    /** The parameters as the file declares them, whatever was overridden. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /**
     * Solves the problem.
     *
     * @throws InputException if it cannot be worked as it is posed
     * @throws UnstableStructureException if the structure can move without straining
     */
    public Solution solve() {
        try {
            return Solver.solve(problem);
        } catch (InvalidProblemException e) {
            Report report = new Report(name);
            e.findings().forEach(finding -> report.error(locate(finding)));
            throw report.failure();
        }
    }

    /**
     * Gives a finding the line of its place, or of the nearest ancestor that the file has. The places loads, node, B and
     * loads, member, 2 mean the first load there, and loads, node, B, m the first couple.
     */
    public Message locate(Finding finding) {
        YamlNode entry = loadEntries.get(finding.place());
        YamlNode node = entry == null ? root.nearest(finding.place()) : entry;
        return new Message(name, node.line(), node.place(), finding.cause(), finding.remedy());
    }
}
