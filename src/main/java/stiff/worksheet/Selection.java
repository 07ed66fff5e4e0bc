package stiff.worksheet;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stiff.model.InvalidProblemException;
import stiff.model.Member;
import stiff.solver.Element;
import stiff.solver.Overhang;
import stiff.solver.Solution;
import stiff.worksheet.block.Block;
import stiff.worksheet.print.Boxes;
import stiff.worksheet.print.Wording;

/**
 * The members whose own working is shown.
 *
 * @param complete no member is left out
 */
record Selection(List<Element> elements, List<Overhang> overhangs, boolean complete) {
    private static final int MOST_MEMBERS = 100;
    private static final int MOST_LOADS = 150;

    /** The choice rests on the problem alone, so that it gives nothing away on a blank sheet. */
    static Selection of(Solution solution, List<String> wanted) {
        List<Member> members = solution.structure().members();
        if (wanted.isEmpty() && readable(solution)) {
            return new Selection(solution.elements(), solution.overhangs(), true);
        }
        Set<String> names = new LinkedHashSet<>(wanted.isEmpty() ? typical(solution) : wanted);
        Set<String> known = members.stream().map(Member::name).collect(Collectors.toSet());
        for (String name : names) {
            if (!known.contains(name)) {
                throw new InvalidProblemException(
                        List.of("members"),
                        "There is no member " + name + " to show.",
                        "Choose among "
                                + Wording.named(
                                        "member",
                                        members.stream().map(Member::name).toList()) + ".");
            }
        }
        return new Selection(
                solution.elements().stream()
                        .filter(each -> names.contains(each.member().name()))
                        .toList(),
                solution.overhangs().stream()
                        .filter(each -> names.contains(each.member().name()))
                        .toList(),
                names.size() == members.size());
    }

    /** Few coordinates can still carry more members, or more loads to work one by one, than anyone would read. */
    private static boolean readable(Solution solution) {
        List<Member> members = solution.structure().members();
        int worked = members.stream()
                .mapToInt(member -> Math.min(solution.effectsOn(member).size(), FixedEndStep.MOST_LOADS))
                .sum();
        return !solution.coordinates().large() && members.size() <= MOST_MEMBERS && worked <= MOST_LOADS;
    }

    /** The first member, the first loaded one and the last. */
    private static List<String> typical(Solution solution) {
        List<Member> members = solution.structure().members();
        return Stream.concat(
                        Stream.of(members.get(0), members.get(members.size() - 1)),
                        members.stream()
                                .filter(member -> !solution.effectsOn(member).isEmpty())
                                .limit(1))
                .map(Member::name)
                .toList();
    }

    List<Member> members() {
        return Stream.concat(
                        elements.stream().map(Element::member),
                        overhangs.stream().map(Overhang::member))
                .toList();
    }

    /** Says what is left out, if anything is. */
    List<Block> notice() {
        return complete
                ? List.of()
                : List.of(Boxes.note(Wording.of(
                        "The working is shown for {} only. Every other member was worked in the same way.",
                        Wording.named(
                                "member", members().stream().map(Member::name).toList()))));
    }
}
