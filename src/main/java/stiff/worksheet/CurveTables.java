package stiff.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import stiff.model.Dimension;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.StructureType;
import stiff.model.Units;
import stiff.solver.Curve;
import stiff.solver.MemberResult;
import stiff.trace.Step;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.print.Addend;
import stiff.worksheet.print.Grids;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Symbols;
import stiff.worksheet.print.Wording;

/** The bending moment's key values, and the equations from which a student can find them. */
record CurveTables(Telling telling, double leftEnd) {
    private static final int MOST_LISTED = 8;

    CurveTables(Telling telling) {
        this(
                telling,
                telling.structure().nodes().stream().mapToDouble(Node::x).min().orElse(0));
    }

    List<Block> blocks(List<Member> members) {
        Printer printer = telling.printer(Step.DIAGRAMS).brief();
        Units units = printer.units();
        List<Block> blocks = new ArrayList<>();
        blocks.add(telling.notation()
                .paragraph(
                        "The moment peaks where the shear changes sign, and itself changes sign at a point of"
                                + " contraflexure. Below, moments are in {}, and "
                                + (telling.is(StructureType.BEAM)
                                        ? "positions are measured from the beam’s left end, as on the diagrams."
                                        : "$x$ is measured from the first node named."),
                        units.label(Dimension.MOMENT)));
        List<List<Inline>> header =
                Grids.header("Member", "Nodes", "$M$ at start", "$M$ at end", "Peak in the span", "Contraflexure");
        blocks.addAll(Grids.of(header, 2, members, member -> keyValues(member, printer)));
        if (!printer.hidden()) {
            List<Block> fold = new ArrayList<>();
            fold.add(telling.notation()
                    .paragraph(
                            "In each member, $x$ ({}) starts from 0 at its {}.",
                            units.length(),
                            telling.is(StructureType.BEAM) ? "own left end" : "first node"));
            fold.addAll(equations(members));
            blocks.add(new Block.Fold(Wording.of("The equations of the curves"), fold));
        }
        return blocks;
    }

    private List<List<Inline>> keyValues(Member member, Printer printer) {
        CurveView moment = moment(member);
        End first = moment.backwards() ? End.TO : End.FROM;
        List<List<Inline>> row = Grids.cells(
                member.name(),
                member.node(first).name() + " to " + member.node(first.other()).name());
        List<Curve.Point> points = moment.keyPoints();
        row.add(List.of(printer.number(points.get(0).value())));
        row.add(List.of(printer.number(points.get(points.size() - 1).value())));
        row.add(printer.verdict(listed(moment.peaks().stream()
                .map(peak -> Wording.of(
                        "{} at {}", printer.number(peak.value()), position(member.node(first), peak.at(), printer)))
                .toList())));
        row.add(printer.verdict(listed(moment.signChanges().stream()
                .map(at -> position(member.node(first), at, printer))
                .toList())));
        return row;
    }

    private List<Inline> position(Node start, double x, Printer printer) {
        return telling.is(StructureType.BEAM)
                ? printer.amount(start.x() - leftEnd + x, Dimension.LENGTH)
                : Wording.of("$x$ = {}", printer.amount(x, Dimension.LENGTH));
    }

    private static List<Inline> listed(List<List<Inline>> items) {
        if (items.size() > MOST_LISTED) {
            return Wording.of("{} places", items.size());
        }
        return items.isEmpty() ? Grids.NOTHING : Wording.joined(items, "; ");
    }

    private List<Block> equations(List<Member> members) {
        record Line(Member member, CurveView.Stretch shear, CurveView.Stretch moment) {}
        Printer printer = telling.printer(Step.DIAGRAMS);
        List<Line> lines = new ArrayList<>();
        for (Member member : members) {
            CurveView moment = moment(member);
            List<CurveView.Stretch> moments = moment.stretches();
            List<CurveView.Stretch> shears = new CurveView(result(member).shear(), moment.backwards(), 1).stretches();
            IntStream.range(0, moments.size()).forEach(i -> lines.add(new Line(member, shears.get(i), moments.get(i))));
        }
        return Grids.of(
                Grids.header("Member", "$x$", "$V$($x$)", "$M$($x$)"),
                4,
                lines,
                line -> List.of(
                        Wording.text(line.member().name()),
                        Wording.of(
                                "{} to {}",
                                printer.number(line.moment().start()),
                                printer.number(line.moment().end())),
                        polynomial(line.shear(), printer),
                        polynomial(line.moment(), printer)));
    }

    private static List<Inline> polynomial(CurveView.Stretch stretch, Printer printer) {
        List<Addend> terms = IntStream.range(0, stretch.coefficients().size())
                .mapToObj(power -> new Addend(
                        stretch.coefficients().get(power),
                        power == 0 ? List.of() : Symbols.inlines(power == 1 ? "x" : "x^" + power)))
                .toList();
        return Wording.joined(Addend.signed(terms, printer), " ");
    }

    // Read backwards, local y points down, so sagging changes sign; the shear, being dM/dx, changes sign twice.
    private CurveView moment(Member member) {
        boolean backwards = telling.reversed(member);
        return new CurveView(result(member).moment(), backwards, backwards ? -1 : 1);
    }

    private MemberResult result(Member member) {
        return telling.solution().results().member(member.name());
    }
}
