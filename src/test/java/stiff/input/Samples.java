package stiff.input;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import stiff.model.Problem;
import stiff.model.Structure;

/** Small problems for the tests to alter. */
public final class Samples {
    public static final Path EVERY_KEY = Path.of("src/test/resources/input/every-key.yaml");
    public static final Path COURSE = Path.of("src/test/resources/course/problems");

    static final String BEAM = """
            type: beam
            nodes: {A: 0, B: 6, C: 10}
            members:
              1: {from: A, to: B}
              2: {from: B, to: C}
            supports: {A: fixed, B: roller, C: pin}
            loads:
              - {member: 1, uniform: 25, dir: down}
            """;
    static final String FRAME = """
            type: frame
            section: {E: 200 GPa, A: 6000 mm^2, I: 200e6 mm^4}
            nodes: {A: [0, 0], B: [3, 4], C: [9, 4]}
            members:
              1: {from: A, to: B}
              2: {from: B, to: C}
            supports: {A: fixed, C: pin}
            loads:
              - {member: 2, point: 40, at: 2, dir: down}
            """;
    static final String TRUSS = """
            type: truss
            nodes: {A: [0, 0], B: [3, 4], C: [6, 0]}
            members:
              1: {from: A, to: B}
              2: {from: B, to: C}
            supports: {A: fixed, C: pin}
            loads:
              - {node: B, fy: -10}
            """;

    private Samples() {}

    /** A sample with one piece replaced; a written \n in either piece is a line break. */
    public static String altered(String sample, String piece, String replacement) {
        String text = Map.of("beam", BEAM, "frame", FRAME, "truss", TRUSS).getOrDefault(sample, sample);
        String old = piece.replace("\\n", "\n");
        if (!text.contains(old)) {
            throw new IllegalArgumentException("The sample has no " + piece);
        }
        return text.replace(old, replacement.replace("\\n", "\n"));
    }

    static ProblemFile file(String text) {
        return ProblemReader.parse("p.yaml", text, Map.of());
    }

    static Structure structure(String text) {
        return file(text).problem().structure();
    }

    public static List<Message> errors(String text) {
        return errors(text, Map.of());
    }

    static List<Message> errors(String text, Map<String, String> overrides) {
        InputException failure =
                catchThrowableOfType(InputException.class, () -> ProblemReader.parse("p.yaml", text, overrides));
        return failure == null ? List.of() : failure.messages();
    }

    /** All that a problem holds, in a form that compares by value. */
    static List<Object> content(ProblemFile file) {
        Problem problem = file.problem();
        Structure structure = problem.structure();
        return List.of(
                problem.title(),
                problem.statement(),
                problem.note(),
                problem.units(),
                problem.symbol(),
                problem.numbering(),
                problem.notation(),
                problem.conversions(),
                structure.type(),
                structure.nodes(),
                structure.members(),
                structure.supports(),
                structure.nodeLoads(),
                structure.memberLoads(),
                file.warnings().size());
    }
}
