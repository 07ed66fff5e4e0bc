package stiff.check.mistake;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stiff.solver.Solution;
import stiff.trace.Ids;

/** Every mistake that could be made in one solution. Where several fit, the earlier is the more specific. */
public final class Catalogue {
    /** Beyond this many members, a structure's quantity is not searched for each member's mistakes. */
    private static final int SEARCHED_MEMBERS = 60;

    private final Solution solution;
    private final UnaryOperator<String> symbols;
    private @Nullable List<Mistake> all;

    /** The symbols are those that explanations use, by a structure's id or a member's part such as k_local. */
    public Catalogue(Solution solution, UnaryOperator<String> symbols) {
        this.solution = solution;
        this.symbols = symbols;
    }

    /** The mistakes that may bear on a quantity, among others. */
    public List<Mistake> around(String id) {
        if (solution.elements().size() > SEARCHED_MEMBERS) {
            return solution.elements().stream()
                    .filter(element -> element.member().name().equals(Ids.member(id)))
                    .flatMap(element -> ofMember(new Site(solution, element, symbols)).stream())
                    .toList();
        }
        if (all == null) {
            all = list();
        }
        return all;
    }

    private List<Mistake> list() {
        List<Site> sites = solution.elements().stream()
                .map(element -> new Site(solution, element, symbols))
                .toList();
        List<Mistake> ofMembers =
                sites.stream().flatMap(site -> ofMember(site).stream()).toList();
        List<Mistake> mistakes = new ArrayList<>(LoadMistakes.of(solution, symbols));
        sites.forEach(site -> mistakes.addAll(AssemblyMistakes.leavingOut(site)));
        sites.forEach(site -> mistakes.addAll(AssemblyMistakes.farEndFirst(site)));
        mistakes.addAll(Slips.ofStructure(solution, symbols));
        mistakes.addAll(ofMembers);
        mistakes.addAll(habits(ofMembers));
        sites.forEach(site -> mistakes.addAll(AssemblyMistakes.misplacing(site)));

        return mistakes;
    }

    private static List<Mistake> ofMember(Site site) {
        return Stream.of(
                        UnitMistakes.of(site),
                        Slips.of(site),
                        TermMistakes.of(site),
                        AxisMistakes.of(site),
                        FixedEndMistakes.of(site))
                .flatMap(List::stream)
                .toList();
    }

    /** A misconception is as likely to show in every member as in one. */
    private static List<Mistake> habits(List<Mistake> ofMembers) {
        Map<String, List<Mistake>> alike = ofMembers.stream()
                .collect(Collectors.groupingBy(Mistake::what, LinkedHashMap::new, Collectors.toList()));
        List<Mistake> habits = new ArrayList<>();
        for (List<Mistake> group : alike.values()) {
            Mistake first = group.get(0);
            if (group.stream().anyMatch(each -> !each.who().equals(first.who()))) {
                Map<String, Misstep> steps = new LinkedHashMap<>();
                group.forEach(each -> each.steps().forEach(steps::putIfAbsent));
                habits.add(new Mistake(first.cause(), "every member", first.what(), steps, first.rare()));
            }
        }
        return habits;
    }
}
