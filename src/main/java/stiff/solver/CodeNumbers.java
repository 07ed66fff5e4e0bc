package stiff.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import stiff.model.Axis;
import stiff.model.Finding;
import stiff.model.InvalidProblemException;
import stiff.model.Member;
import stiff.model.Numbering;
import stiff.model.Problem;
import stiff.model.Structure;
import stiff.model.Support;
import stiff.trace.Label;

/** Gives each freedom its code number: the user's own, or by one of the two customary orders. */
final class CodeNumbers {
    private static final List<String> CODES = List.of("codes");

    private CodeNumbers() {}

    /** The user's number for each freedom; empty if the user gave none. */
    static Map<Freedom, Integer> users(Problem problem, Freedoms freedoms, List<Finding> warnings) {
        List<Numbering.Code> codes = problem.numbering().codes();
        Map<Freedom, Integer> numbers = new HashMap<>();
        if (codes.isEmpty()) {
            return numbers;
        }
        Map<String, List<Numbering.Code>> unused = new LinkedHashMap<>();
        codes.forEach(code ->
                unused.computeIfAbsent(code.node(), name -> new ArrayList<>()).add(code));
        Map<String, Finding> missing = new LinkedHashMap<>();
        for (Freedom freedom : freedoms.list()) {
            List<Numbering.Code> atNode = unused.getOrDefault(freedom.node().name(), new ArrayList<>());
            Optional<Numbering.Code> code =
                    atNode.stream().filter(each -> names(each, freedom)).findFirst();
            if (code.isPresent()) {
                numbers.put(freedom, code.get().number());
                atNode.remove(code.get());
            } else {
                missing.putIfAbsent(freedom.node().name(), missing(freedom));
            }
        }
        if (!missing.isEmpty()) {
            throw new InvalidProblemException(List.copyOf(missing.values()));
        }
        requireConsecutive(codes);
        unused.values().stream().flatMap(List::stream).map(CodeNumbers::unused).forEach(warnings::add);
        return numbers;
    }

    private static boolean names(Numbering.Code code, Freedom freedom) {
        Member member = freedom.member();
        return code.axis() == freedom.axis()
                && (code.member() == null || (member != null && member.name().equals(code.member())));
    }

    private static Finding missing(Freedom freedom) {
        String node = freedom.node().name();
        Member member = freedom.member();
        List<String> place = List.of("codes", node);
        if (member != null) {
            return new Finding(
                    place,
                    "Member " + member.name() + "'s rotation at the hinge " + node + " has no code number.",
                    "At a hinge, write the rotations as a map by member, such as {1: 3, 2: 2}.");
        }
        String what = freedom.axis() == Axis.RZ ? "rotation" : freedom.axis().word() + " movement";
        return new Finding(
                place,
                "The " + what + " of node " + node + " has no code number.",
                "Give one number to every coordinate of every node, or leave out `codes`.");
    }

    private static Finding unused(Numbering.Code code) {
        return new Finding(
                List.of("codes", code.node()),
                "Code number " + code.number() + " at node " + code.node()
                        + " is not used, because that movement is not a coordinate of this working.",
                "Leave it out and renumber, unless you want your other numbers to stay as they are.");
    }

    private static void requireConsecutive(List<Numbering.Code> codes) {
        Set<Integer> given = codes.stream().map(Numbering.Code::number).collect(Collectors.toSet());
        for (int number = 1; number <= codes.size(); number++) {
            if (!given.contains(number)) {
                throw new InvalidProblemException(
                        CODES,
                        "No coordinate has code number " + number + ".",
                        "Use each number from 1 to " + codes.size() + " once.");
            }
        }
    }

    static Coordinates assign(Problem problem, Freedoms freedoms, Set<Freedom> tied, Map<Freedom, Integer> users) {
        Structure structure = problem.structure();
        Function<Freedom, Coordinate.Status> status = freedom -> {
            if (structure.restrains(freedom.node(), freedom.axis())) {
                return Coordinate.Status.RESTRAINED;
            }
            return tied.contains(freedom) ? Coordinate.Status.TIED : Coordinate.Status.FREE;
        };
        List<Freedom> order = new ArrayList<>(freedoms.list());
        if (!problem.numbering().byNode()) {
            order.sort(Comparator.comparing(status));
        }
        List<Coordinate> coordinates = new ArrayList<>();
        for (Freedom freedom : order) {
            int code = users.getOrDefault(freedom, coordinates.size() + 1);
            boolean starred = structure
                    .supportAt(freedom.node())
                    .filter(Support::inclined)
                    .isPresent();
            coordinates.add(new Coordinate(
                    code, freedom, status.apply(freedom), new Label(Integer.toString(code), starred, freedom.axis())));
        }
        return new Coordinates(coordinates, freedoms.idleJoints());
    }
}
