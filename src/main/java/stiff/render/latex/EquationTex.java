package stiff.render.latex;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stiff.render.MatrixColumns;
import stiff.render.Templates;
import stiff.render.paging.Area;
import stiff.render.paging.EquationFitter;
import stiff.render.paging.Item;
import stiff.render.paging.Line;
import stiff.render.paging.Panel;
import stiff.render.paging.Printable;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.block.Matrix;

/** Equations as LaTeX: a {@code working} environment for each line, with the quantities' ids as comments. */
record EquationTex(Templates templates) {
    private static final String STRUT = InlineTex.line(List.of(new Inline.Gap(0)));

    String write(Block.Equation equation, Area area) {
        return new EquationFitter(InlineTex.RULER, area)
                .fit(equation.pieces()).stream().map(this::line).collect(Collectors.joining("\n"));
    }

    private String line(Line line) {
        String scale = line.scale() == 1 ? "" : "[" + Printable.decimal(line.scale(), 2) + "]";
        String items = line.items().stream()
                .map(this::item)
                .filter(item -> !item.isEmpty())
                .collect(Collectors.joining("\n"));
        return Tex.environment("working", scale + "{" + Tex.points(line.indent()) + "}", items)
                + (line.keptWithNext() ? "\\nobreak" : "");
    }

    private String item(Item item) {
        String id = item.id();
        String tex = item instanceof Panel panel
                ? matrix(panel)
                : Tex.wrapped(InlineTex.line(((Item.Words) item).content()).strip());
        return id == null ? tex : ("% " + Tex.comment(id) + "\n" + tex).strip();
    }

    private String matrix(Panel panel) {
        Matrix matrix = panel.matrix();
        Map<String, Object> view = new HashMap<>();
        view.put("ends", ends(panel.cut()));
        view.put(
                "columns",
                IntStream.range(0, Math.max(1, MatrixColumns.count(matrix)))
                        .mapToObj(column -> matrix.columnSplits().contains(column) ? "|r" : "r")
                        .collect(Collectors.joining()));
        view.put("rows", Tex.indented(rows(panel)));
        if (!matrix.factor().isEmpty()) {
            view.put("factor", InlineTex.line(matrix.factor()));
        }
        if (!panel.cut().isWhole()) {
            view.put(
                    "note",
                    templates.render("latex/note.tex", panel.note(Tex::escape)).strip());
        }
        if (!matrix.columnLabels().isEmpty()) {
            view.put(
                    "codes",
                    matrix.columnLabels().stream()
                            .map(label -> "\\code{" + Tex.escape(label) + "}")
                            .collect(Collectors.joining(" & ", "\\codes ", " \\\\")));
        }
        return templates.render("latex/matrix.tex", view).strip();
    }

    private static String ends(Panel.Cut cut) {
        if (cut.opens()) {
            return cut.closes() ? "" : "[left]";
        }
        return cut.closes() ? "[right]" : "[none]";
    }

    private static String rows(Panel panel) {
        Matrix matrix = panel.matrix();
        List<String> rows = Tex.aligned(matrix.rows().stream()
                .map(row -> row.stream().map(cell -> cell(cell, panel)).toList())
                .toList());
        StringBuilder tex = new StringBuilder();
        for (int row = 0; row < rows.size(); row++) {
            tex.append(matrix.rowSplits().contains(row) ? "\\hline\n" : "").append(rows.get(row));
            if (!matrix.rowLabels().isEmpty()) {
                tex.append(" \\side{")
                        .append(Tex.escape(matrix.rowLabels().get(row)))
                        .append('}');
            }
            tex.append(" \\\\\n");
        }
        return tex.toString();
    }

    private static String cell(Matrix.Cell cell, Panel panel) {
        List<String> terms = panel.terms(cell).stream().map(InlineTex::cell).toList();
        String tex = terms.size() == 1 ? terms.get(0) : "\\terms{" + String.join(" \\\\ ", terms) + "}";
        if (cell.mark() == Matrix.Mark.NONE) {
            return tex;
        }
        // The strut that levels a row must not be underlined with the entry.
        String strut = tex.endsWith(STRUT) ? STRUT : "";
        String entry = tex.substring(0, tex.length() - strut.length());
        return "\\cellcolor{" + cell.mark().name().toLowerCase(Locale.ROOT) + "}"
                + (cell.mark() == Matrix.Mark.UNKNOWN ? "\\unknown{" + entry + "}" + strut : tex);
    }
}
