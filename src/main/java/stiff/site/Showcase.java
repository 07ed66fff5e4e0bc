package stiff.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import stiff.figure.DiagramKind;
import stiff.figure.Drawing;
import stiff.figure.Figures;
import stiff.model.Member;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.numbers.NumberStyle;
import stiff.render.html.HtmlFragment;
import stiff.render.html.SvgWriter;
import stiff.solver.Solution;
import stiff.trace.Ids;
import stiff.trace.Step;
import stiff.worksheet.Composer;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Matrix;

/** The home page's specimens: one small problem from its drawing to its diagram, and a drawing from each of several others. */
record Showcase(SiteOptions options, List<SiteSet> sets) {
    private static final int MOST_UNKNOWNS = 4;
    private static final int MOST_MEMBERS = 15;

    /** None, where no problem is small enough to show. */
    Map<String, Object> variables() {
        List<SiteProblem> small = sets.stream()
                .flatMap(set -> set.problems().stream())
                .filter(problem -> problem.solution()
                        .filter(solution -> !solution.coordinates().large()
                                && solution.structure().members().size() <= MOST_MEMBERS)
                        .isPresent())
                .toList();
        return best(small, Showcase::merit)
                .map(featured -> Map.<String, Object>of("tour", tour(featured), "gallery", gallery(small, featured)))
                .orElse(Map.of());
    }

    /** A frame shows the most, and shows it best with a slope, loads of both kinds and a matrix that fits half the page. */
    private static int merit(Solution solution) {
        int unknowns = solution.trace().table(Ids.DU).rows().size();
        if (unknowns == 0 || unknowns > MOST_UNKNOWNS || !solution.ties().isEmpty()) {
            return -1;
        }
        Structure structure = solution.structure();
        return (int) Stream.of(
                        structure.type() == StructureType.FRAME,
                        !structure.memberLoads().isEmpty(),
                        !structure.nodeLoads().isEmpty(),
                        structure.members().stream().anyMatch(Showcase::slopes))
                .filter(Boolean::booleanValue)
                .count();
    }

    private static boolean slopes(Member member) {
        return member.from().x() != member.to().x()
                && member.from().y() != member.to().y();
    }

    /** The first with the highest score, if that is not negative. */
    private static Optional<SiteProblem> best(List<SiteProblem> problems, ToIntFunction<Solution> score) {
        return problems.stream()
                .filter(problem -> score.applyAsInt(solution(problem)) >= 0)
                .max(Comparator.comparingInt(problem -> score.applyAsInt(solution(problem))));
    }

    private Map<String, Object> tour(SiteProblem problem) {
        Solution solution = solution(problem);
        String practice = Edition.first(solution, options).withPractice(true).fileName();
        List<DiagramKind> diagrams = DiagramKind.of(solution.structure().type());
        return Map.of(
                "title", problem.title(),
                "page", problem.page(),
                "practice", problem.folder() + practice,
                "structure", SvgWriter.write(Figures.structure(solution.problem(), numbers())),
                "model", SvgWriter.write(Figures.codeNumbers(solution)),
                "matrix", freeStiffness(solution) + Contributions.html(solution, numbers()),
                "diagram", SvgWriter.write(Figures.diagram(solution, diagrams.get(diagrams.size() - 1), numbers())));
    }

    private String freeStiffness(Solution solution) {
        List<Block> sheet =
                Composer.compose(solution, options.publisher().sheet()).blocks();
        List<Block> equation = Block.all(sheet)
                .flatMap(block -> block instanceof Block.Equation found ? found.pieces().stream() : Stream.empty())
                .filter(piece -> piece instanceof Matrix matrix && Ids.K11.equals(matrix.id()))
                .<Block>map(matrix -> new Block.Equation(List.of(matrix)))
                .toList();
        return new HtmlFragment(options.publisher().render()).blocks(equation).html();
    }

    /** A kind of drawing, and the step of the worksheet that has it. */
    private record Exhibit(String caption, StructureType type, Step step, Function<Solution, Drawing> drawing) {
        /** The more members, the more there is to see. */
        int merit(Solution solution) {
            return solution.structure().type() == type
                    ? solution.structure().members().size()
                    : -1;
        }

        Map<String, Object> of(SiteProblem problem) {
            Link link = new Link(problem.title(), problem.page() + "#" + step.id());
            String svg = SvgWriter.write(drawing.apply(solution(problem)));
            return Map.of("caption", caption, "link", link.from(Shell.HOME), "drawing", svg);
        }
    }

    private List<Map<String, Object>> gallery(List<SiteProblem> problems, SiteProblem featured) {
        List<SiteProblem> unused = new ArrayList<>(problems);
        unused.remove(featured);
        List<Map<String, Object>> gallery = new ArrayList<>();
        for (Exhibit exhibit : exhibits()) {
            best(unused, exhibit::merit).ifPresent(problem -> {
                unused.remove(problem);
                gallery.add(exhibit.of(problem));
            });
        }
        return gallery;
    }

    private List<Exhibit> exhibits() {
        return List.of(
                diagram("Bending moment", StructureType.FRAME, DiagramKind.MOMENT),
                new Exhibit(
                        "Deflected shape",
                        StructureType.FRAME,
                        Step.DIAGRAMS,
                        solution -> Figures.deflectedShape(solution, numbers())),
                diagram("Bar forces", StructureType.TRUSS, DiagramKind.AXIAL),
                new Exhibit(
                        "Reactions",
                        StructureType.FRAME,
                        Step.REACTIONS,
                        solution -> Figures.reactions(solution, numbers())),
                diagram("Shear", StructureType.BEAM, DiagramKind.SHEAR),
                diagram("Bending moment", StructureType.BEAM, DiagramKind.MOMENT));
    }

    private Exhibit diagram(String caption, StructureType type, DiagramKind kind) {
        return new Exhibit(caption, type, Step.DIAGRAMS, solution -> Figures.diagram(solution, kind, numbers()));
    }

    private NumberStyle numbers() {
        return options.publisher().sheet().numbers();
    }

    private static Solution solution(SiteProblem problem) {
        return problem.solution().orElseThrow();
    }
}
