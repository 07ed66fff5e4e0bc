package stiff.site.practice;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import stiff.check.Checker;
import stiff.check.PracticeKey;
import stiff.numbers.NumberStyle;
import stiff.numbers.Numeral;
import stiff.render.json.Json;
import stiff.solver.Solution;
import stiff.trace.Quantity;
import stiff.worksheet.Notation;
import stiff.worksheet.SheetOptions;
import stiff.worksheet.print.Printer;

/**
 * The checker's verdicts on a practice sheet, worked out beforehand. Cells and sentences repeat a great deal, so each is
 * written once, in "cells" or "texts", and named elsewhere by its index.
 */
public final class Marks {
    private static final int RANGE_DIGITS = 6;

    private final Solution solution;
    private final NumberStyle numbers;
    private final Notation notation;
    private final Hints hints;
    private final Exercises exercises;
    private final Map<Cell, Integer> cells = new LinkedHashMap<>();
    private final Map<String, Integer> texts = new LinkedHashMap<>();

    private record Wrong(PracticeKey.Range range, int text) {}

    private record Cell(String answer, List<PracticeKey.Range> accepted, List<Wrong> wrong) {}

    public Marks(Solution solution, SheetOptions options) {
        this.solution = solution;

        this.numbers = options.numbers();
        this.notation = options.notationFor(solution.problem());
        this.exercises = new Exercises(solution, notation);
        this.hints = new Hints(
                solution.trace(), notation, new Printer(solution.problem().units(), numbers));
    }

    /** Writes the fields "quantities", "cells" and "texts" of an object. */
    public void write(JsonGenerator json) throws IOException {
        PracticeKey key = new PracticeKey(solution, Checker.DEFAULT_TOLERANCE, hints::symbol);
        json.writeObjectFieldStart("quantities");
        for (Quantity quantity : exercises.all()) {
            quantity(json, quantity, key.cells(quantity.id()));
        }
        json.writeEndObject();
        json.writeArrayFieldStart("cells");
        for (Cell cell : cells.keySet()) {
            cell(json, cell);
        }
        json.writeEndArray();
        Json.strings(json, "texts", List.copyOf(texts.keySet()));
    }

    private void quantity(JsonGenerator json, Quantity quantity, List<PracticeKey.Cell> key) throws IOException {
        json.writeObjectFieldStart(quantity.id());
        json.writeStringField("name", notation.describe(quantity.id()));
        json.writeStringField("symbol", hints.symbol(quantity.id()));
        json.writeStringField("factor", quantity.factor().symbol());
        json.writeNumberField("power", quantity.factor().power());
        json.writeFieldName("cells");
        json.writeArray(
                key.stream().mapToInt(cell -> index(cells, shared(cell))).toArray(), 0, key.size());
        json.writeFieldName("hints");
        json.writeArray(
                key.stream()
                        .mapToInt(cell -> index(texts, hints.of(quantity, cell.row(), cell.column())))
                        .toArray(),
                0,
                key.size());
        json.writeEndObject();
    }

    private Cell shared(PracticeKey.Cell cell) {
        // An answer is typed into its cell, so it must be close enough to be accepted there, whatever --digits says.
        Numeral answer = numbers.withDigits(Math.max(numbers.briefDigits(), NumberStyle.DEFAULT.briefDigits()) + 1)
                .format(cell.value());
        return new Cell(
                answer.mantissa() + (answer.exponent() == 0 ? "" : "e" + answer.power()),
                cell.accepted(),
                cell.likelyWrong().stream()
                        .map(wrong -> new Wrong(wrong.range(), index(texts, wrong.hint())))
                        .toList());
    }

    private static void cell(JsonGenerator json, Cell cell) throws IOException {
        json.writeStartObject();
        json.writeStringField("answer", cell.answer());
        json.writeArrayFieldStart("right");
        for (PracticeKey.Range range : cell.accepted()) {
            startRange(json, range);
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("wrong");
        for (Wrong wrong : cell.wrong()) {
            startRange(json, wrong.range());
            json.writeNumber(wrong.text());
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** Rounded outwards, so that whatever the checker's range holds, the page's does. */
    private static void startRange(JsonGenerator json, PracticeKey.Range range) throws IOException {
        json.writeStartArray();
        json.writeNumber(BigDecimal.valueOf(range.low())
                .round(new MathContext(RANGE_DIGITS, RoundingMode.FLOOR))
                .stripTrailingZeros());
        json.writeNumber(BigDecimal.valueOf(range.high())
                .round(new MathContext(RANGE_DIGITS, RoundingMode.CEILING))
                .stripTrailingZeros());
    }

    private static <T> int index(Map<T, Integer> known, T item) {
        known.putIfAbsent(item, known.size());
        return Objects.requireNonNull(known.get(item));
    }
}
