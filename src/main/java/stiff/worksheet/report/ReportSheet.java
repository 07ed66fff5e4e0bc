package stiff.worksheet.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stiff.check.CheckReport;
import stiff.check.Diagnosis;
import stiff.check.Observation;
import stiff.check.QuantityMark;
import stiff.check.Verdict;
import stiff.input.Words;
import stiff.numbers.NumberStyle;
import stiff.trace.Ids;
import stiff.worksheet.Notation;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.block.Sheet;
import stiff.worksheet.print.Wording;

/** A marked answers file as a sheet: the outcome, each quantity's verdict, then the figures with their marks. */
public final class ReportSheet {
    private static final int CORRECTIONS = 12;

    private final CheckReport report;
    private final boolean hintsOnly;
    private final boolean brief;
    private final UnaryOperator<String> symbols;
    private final Notation notation;
    private final Scripts scripts;
    private final @Nullable WorkedSteps steps;

    private ReportSheet(CheckReport report, boolean hintsOnly, boolean brief) {
        this.report = report;
        this.hintsOnly = hintsOnly;
        this.brief = brief;
        this.symbols = CheckSymbols.of(report.solution());
        this.notation = CheckSymbols.notation(report.solution());
        this.scripts = new Scripts(report.solution());
        this.steps = brief || hintsOnly || report.correct() ? null : new WorkedSteps(report.solution());
    }

    /** The whole report. With {@code hintsOnly} it holds no right value that the student did not give. */
    public static Sheet of(CheckReport report, boolean hintsOnly) {
        return new ReportSheet(report, hintsOnly, false).sheet();
    }

    /** For a terminal: the figures of the wrong quantities only, without the worked steps. */
    public static Sheet brief(CheckReport report, boolean hintsOnly) {
        return new ReportSheet(report, hintsOnly, true).sheet();
    }

    private Sheet sheet() {
        List<Block> blocks = new ArrayList<>(List.of(outcome()));
        if (!report.observations().isEmpty()) {
            blocks.add(new Block.Box(
                    Block.Tone.NOTE,
                    report.observations().stream().flatMap(this::observation).toList()));
        }
        blocks.add(verdicts());
        List<QuantityMark> shown = brief ? report.quantities(Verdict.WRONG) : report.quantities();
        blocks.add(paragraph("A figure is correct within "
                + NumberStyle.DEFAULT.format(100 * report.tolerance()).text()
                + " % of its true value, or when it is that value rounded to two or more digits."
                + (shown.isEmpty()
                        ? ""
                        : " Below, ✓ is correct, → is carried (right from your own earlier figures) and ✗ is wrong.")));
        shown.stream().filter(mark -> mark.verdict() != Verdict.CORRECT).forEach(mark -> blocks.add(section(mark)));
        List<Block> correct = shown.stream()
                .filter(mark ->
                        mark.verdict() == Verdict.CORRECT && !mark.quantity().isScalar())
                .map(mark -> MarkedFigures.of(mark, notation))
                .toList();
        if (!correct.isEmpty()) {
            blocks.add(
                    report.correct()
                            ? new Block.Section("your-figures", "", Wording.text("Your figures"), correct)
                            : new Block.Fold(Wording.text("Your correct matrices"), correct));
        }
        return new Sheet(
                report.solution().problem().title(),
                hintsOnly ? "Your work, checked: hints only" : "Your work, checked",
                blocks);
    }

    private Block outcome() {
        int count = report.quantities().size();
        Optional<QuantityMark> first = report.firstError();
        if (first.isEmpty()) {
            String all = count == 1
                    ? "The one quantity marked is correct."
                    : "All " + count + " quantities marked are correct.";
            return new Block.Box(Block.Tone.ANSWER, List.of(new Block.Paragraph(List.of(bold(all)))));
        }
        QuantityMark mark = first.get();
        String tally = Stream.of(Verdict.values())
                .filter(verdict -> !report.quantities(verdict).isEmpty())
                .map(verdict -> report.quantities(verdict).size() + " " + verdict.word())
                .collect(Collectors.joining(", "));
        return new Block.Box(
                Block.Tone.NOTE,
                List.of(
                        led(
                                "The first mistake is in " + name(mark.id()) + ".",
                                Objects.requireNonNull(mark.diagnosis()).text(hintsOnly)),
                        paragraph(
                                count == 1
                                        ? "It is the only quantity marked."
                                        : "Of the " + count + " quantities marked: " + tally + ".")));
    }

    /** The line for the problem file stands alone, to be copied. */
    private Stream<Block> observation(Observation observation) {
        String text = observation.text(hintsOnly);
        String line = report.codesLine();
        if (line != null && text.endsWith(line)) {
            return Stream.of(
                    paragraph(text.substring(0, text.length() - line.length()).strip()),
                    new Block.Paragraph(Wording.text(line)));
        }
        String member = Ids.member(observation.id());
        return Stream.of(paragraph((member.isEmpty() ? "" : "Member " + member + ": ") + text));
    }

    private Block verdicts() {
        List<List<List<Inline>>> rows = new ArrayList<>();
        for (QuantityMark mark : report.quantities()) {
            Diagnosis diagnosis = mark.diagnosis();
            List<Inline> id = Wording.text(mark.id());
            String note = diagnosis == null ? "" : diagnosis.cause().title();
            if (mark.verdict() == Verdict.CARRIED) {
                note = "From " + Words.list(mark.carriedFrom(), "and");
            } else if (diagnosis == null && mark.given() < mark.size()) {
                note = mark.given() + " of " + mark.size() + " entries given";
            }
            rows.add(List.of(
                    mark.verdict() == Verdict.CORRECT || brief
                            ? id
                            : List.of(new Inline.Reference(anchor(mark.id()), id)),
                    diagnosis == null
                            ? Wording.text(mark.verdict().word())
                            : List.of(bold(mark.verdict().word())),
                    Wording.text(note)));
        }
        return new Block.Grid(
                List.of(Wording.text("Quantity"), Wording.text("Verdict"), Wording.text("Note")), rows, 3);
    }

    private Block section(QuantityMark mark) {
        List<Block> blocks = new ArrayList<>(List.of(MarkedFigures.of(mark, notation)));
        Diagnosis diagnosis = mark.diagnosis();
        if (diagnosis == null) {
            blocks.add(paragraph("This step is done rightly. It only carries the mistake in "
                    + Words.list(mark.carriedFrom().stream().map(this::name).toList(), "and") + "."));
        } else {
            String repeats = diagnosis.repeats() == null
                    ? ""
                    : " This is the same mistake as in " + name(diagnosis.repeats()) + ".";
            blocks.add(led(diagnosis.cause().title() + ".", diagnosis.text(hintsOnly) + repeats));
            if (!hintsOnly && mark.cells(Verdict.WRONG).size() > 1) {
                blocks.add(MarkedFigures.corrections(mark, CORRECTIONS));
                int more = mark.cells(Verdict.WRONG).size() - CORRECTIONS;
                if (more > 0) {
                    blocks.add(paragraph(
                            more == 1
                                    ? "One more entry is marked wrong above."
                                    : more + " more entries are marked wrong above."));
                }
            }
        }
        if (steps != null && !steps.passage(mark.id()).isEmpty()) {
            List<Block> passage = new ArrayList<>(steps.passage(mark.id()));
            if (diagnosis != null) {
                passage.add(0, new Block.Paragraph(List.of(bold("In the worked solution"))));
            }
            blocks.add(
                    diagnosis == null
                            ? new Block.Fold(Wording.text("In the worked solution"), passage)
                            : new Block.Box(Block.Tone.NOTE, passage));
        }
        String title = Wording.capitalised(notation.describe(mark.id()));
        return new Block.Section(
                anchor(mark.id()),
                "",
                Wording.text(title + " (" + mark.verdict().word() + ")"),
                blocks);
    }

    private String name(String id) {
        String member = Ids.member(id);
        return symbols.apply(Ids.part(id)) + (member.isEmpty() ? "" : " of member " + member);
    }

    private static String anchor(String id) {
        return "marked." + id;
    }

    private static Inline bold(String text) {
        return new Inline.Styled(Inline.Style.BOLD, Wording.text(text));
    }

    private Block led(String lead, String text) {
        List<Inline> content = new ArrayList<>(List.of(new Inline.Styled(Inline.Style.BOLD, scripts.set(lead))));
        content.addAll(scripts.set(" " + text));
        return new Block.Paragraph(content);
    }

    private Block paragraph(String text) {
        return new Block.Paragraph(scripts.set(text));
    }
}
