package stiff.render.pdf;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import stiff.render.paging.Area;
import stiff.render.paging.Printable;
import stiff.render.paging.Table;
import stiff.render.paging.TableFitter;

/** Tables as HTML, with the widths that were fitted. A long one repeats its header on each page. */
final class TableMarkup {
    static final Type TYPE = Type.TEXT.times(TableFitter.TEXT_SIZE);

    private static final double SHORT = 220;

    private TableMarkup() {}

    static String write(Table table, Area area) {
        TableFitter fitter = new TableFitter(PdfRuler.INSTANCE, area);
        StringBuilder html = new StringBuilder();
        for (List<TableFitter.Column> columns : fitter.fit(table)) {
            double height = table.rows().stream()
                    .mapToDouble(row -> fitter.height(row, columns))
                    .sum();
            double width = columns.stream().mapToDouble(TableMarkup::width).sum();
            html.append("<div class=\"").append(height > SHORT ? "long" : "short");
            html.append("\" style=\"padding-left:")
                    .append(Printable.decimal(Math.max(0, area.width() - width) / 2, 1))
                    .append("pt\">");
            html.append("<table class=\"data\" style=\"width:")
                    .append(Printable.decimal(width, 1))
                    .append("pt\">");
            columns.forEach(
                    column -> html.append("<col style=\"width:" + Printable.decimal(width(column), 1) + "pt\">"));
            if (!table.header().isEmpty()) {
                html.append("<thead><tr>")
                        .append(cells("th", table.header(), table, columns))
                        .append("</tr></thead>");
            }
            html.append("<tbody>");
            for (int row = 0; row < table.rows().size(); row++) {
                html.append("<tr class=\"").append(row == 0 ? "first " : "");
                html.append(row == table.rows().size() - 1 ? "last" : "").append("\">");
                html.append(cells("td", table.rows().get(row), table, columns)).append("</tr>");
            }
            html.append("</tbody></table></div>\n");
        }
        return html.toString();
    }

    private static double width(TableFitter.Column column) {
        return column.width() + 2 * TableFitter.PADDING;
    }

    private static String cells(String tag, List<Table.Cell> row, Table table, List<TableFitter.Column> columns) {
        return columns.stream()
                .map(column -> "<" + tag + " class=\""
                        + table.alignments().get(column.index()).name().toLowerCase(Locale.ROOT)
                        + (column.wraps() ? "" : " whole") + "\">"
                        + row.get(column.index()).markup() + "</" + tag + ">")
                .collect(Collectors.joining());
    }
}
