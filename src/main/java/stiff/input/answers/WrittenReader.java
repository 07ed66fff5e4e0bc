package stiff.input.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stiff.input.Report;
import stiff.input.Words;
import stiff.input.YamlNode;

/** Reads one quantity's value, list, map or pasted text into rows of cells. */
final class WrittenReader {
    private static final List<String> KEYS = List.of("values", "codes", "rows", "cols", "scale");
    private static final Pattern PAIR = Pattern.compile("\\(?([^,() ]++)[, ]++([^,() ]++)\\)?");

    private final YamlNode node;
    private final Report report;
    private final List<String> scales = new ArrayList<>();
    private final List<List<Written.Cell>> rows = new ArrayList<>();
    private final List<Written.Keyed> keyed = new ArrayList<>();
    private List<String> rowCodes = List.of();
    private List<String> columnCodes = List.of();
    private boolean pasted;
    private boolean fixedDecimals;

    WrittenReader(YamlNode node, Report report) {
        this.node = node;
        this.report = report;
    }

    Written read() {
        values(node);
        return new Written(node, rowCodes, columnCodes, scales, rows, keyed, pasted, fixedDecimals);
    }

    private void values(YamlNode values) {
        if (values.isMap()) {
            map(values);
        } else if (values.isList()) {
            list(values);
        } else if (values.isScalar()) {
            paste(values, values.text());
        }
    }

    private void map(YamlNode map) {
        List<YamlNode> byCode = new ArrayList<>();
        for (YamlNode entry : map.children()) {
            switch (Words.fold(entry.key())) {
                case "values", "value" -> values(entry);
                case "scale", "factor" -> scale(entry);
                case "rows" -> rowCodes = codes(entry);
                case "cols", "columns" -> columnCodes = codes(entry);
                case "codes" -> {
                    rowCodes = codes(entry);
                    columnCodes = rowCodes;
                }
                default -> byCode.add(entry);
            }
        }
        for (YamlNode entry : byCode) {
            Optional<String> meant =
                    Words.nearest(entry.key(), KEYS).filter(key -> entry.key().length() > 2);
            if (meant.isPresent() || !rows.isEmpty()) {
                report.error(
                        entry,
                        Words.quote(entry.key()) + " is not a key of " + node.label() + ".",
                        Words.suggest(entry.key(), KEYS));
                return;
            }
        }
        if (!byCode.isEmpty()) {
            byCode(byCode);
        }
    }

    private void byCode(List<YamlNode> entries) {
        List<String> codes = new ArrayList<>();
        for (YamlNode entry : entries) {
            Matcher pair = PAIR.matcher(entry.key());
            if (entry.isMap()) {
                entry.children().forEach(cell -> keyed(entry.key(), cell.key(), cell));
            } else if (pair.matches()) {
                keyed(pair.group(1), pair.group(2), entry);
            } else {
                codes.add(Written.code(entry.key()));
                // With no space in it, 0,5 stays one cell, to be refused for its decimal comma.
                rows.add(entry.isList() || entry.text().strip().contains(" ") ? row(entry) : List.of(cell(entry)));
            }
        }
        rowCodes = codes;
    }

    private void keyed(String row, String column, YamlNode value) {
        keyed.add(new Written.Keyed(Written.code(row), Written.code(column), cell(value)));
    }

    private void list(YamlNode list) {
        List<YamlNode> items = list.children();
        boolean flat = items.stream().noneMatch(YamlNode::isList);
        if (flat && items.stream().anyMatch(item -> item.text().contains(";"))) {
            // YAML has split MATLAB's [1, 2; 3, 4] at its commas.
            paste(list, items.stream().map(YamlNode::text).collect(Collectors.joining(", ")));
        } else if (flat && items.size() == 1 && items.get(0).isScalar()) {
            paste(list, items.get(0).text());
        } else if (flat && !items.stream().limit(2).allMatch(item -> row(item).size() > 1)) {
            rows.add(items.stream().map(this::cell).toList());
        } else {
            items.forEach(item -> rows.add(row(item)));
        }
    }

    private List<Written.Cell> row(YamlNode row) {
        List<YamlNode> items = row.isList() ? row.children() : List.of(row);
        if (items.size() == 1 && items.get(0).isScalar()) {
            return cells(PastedRow.split(items.get(0).text()), items.get(0));
        }
        return items.stream().map(this::cell).toList();
    }

    private Written.Cell cell(YamlNode value) {
        if (value.isList() || value.isMap()) {
            report.error(
                    value,
                    node.label() + " has a list or a map where one figure belongs.",
                    "Give a matrix as a list of rows, as in [[4, 2], [2, 4]].");
        }
        return new Written.Cell(value.isScalar() ? value.text().strip() : "", value);
    }

    private void paste(YamlNode source, String text) {
        PastedMatrix matrix = PastedMatrix.parse(text);
        pasted = true;
        fixedDecimals = matrix.fixedDecimals();
        scales.addAll(matrix.scales());
        matrix.rows().forEach(row -> rows.add(cells(row, source)));
    }

    private static List<Written.Cell> cells(List<String> texts, YamlNode source) {
        return texts.stream().map(text -> new Written.Cell(text, source)).toList();
    }

    private void scale(YamlNode scale) {
        Written.Cell cell = cell(scale);
        if (!cell.isBlank()) {
            scales.add(cell.text());
        }
    }

    private List<String> codes(YamlNode codes) {
        if (codes.isMap()) {
            report.error(codes, codes.label() + " must be a list here.", "Write it as in codes: [4, 5, 1].");
            return List.of();
        }
        return codes.isEmpty()
                ? List.of()
                : row(codes).stream().map(cell -> Written.code(cell.text())).toList();
    }
}
