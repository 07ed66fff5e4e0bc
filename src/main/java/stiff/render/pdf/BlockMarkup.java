package stiff.render.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import stiff.render.Inlines;
import stiff.render.Measures;
import stiff.render.Templates;
import stiff.render.paging.Area;
import stiff.render.paging.EquationFitter;
import stiff.render.paging.Flow;
import stiff.render.paging.Item;
import stiff.render.paging.Line;
import stiff.render.paging.Panel;
import stiff.render.paging.Printable;
import stiff.render.paging.RowFitter;
import stiff.render.paging.Table;
import stiff.worksheet.block.Block;

/** One sheet's blocks as HTML for the page. Sections are not nested, so that a heading is kept with what follows it. */
final class BlockMarkup {
    private static final List<Double> HEADING_SIZES = List.of(12.0, 10.5, 10.0);

    private final Templates templates;
    private final Stamps stamps;
    private final String prefix;
    private final StringBuilder bookmarks = new StringBuilder();

    BlockMarkup(Templates templates, Stamps stamps, String prefix) {
        this.templates = templates;
        this.stamps = stamps;
        this.prefix = prefix;
    }

    /** Writes blocks that lie within {@code depth} sections. */
    String write(List<Block> blocks, Area area, int depth) {
        StringBuilder html = new StringBuilder();
        for (int i = 0; i < blocks.size(); i++) {
            html.append(block(blocks.get(i), area, depth, Flow.leadsOn(blocks, i)))
                    .append('\n');
        }
        return html.toString();
    }

    /** The bookmarks of the sections that have been written. */
    String bookmarks() {
        return bookmarks.toString();
    }

    static String openBookmark(String name, String id) {
        return "<bookmark name=\"" + TextMarkup.escape(name.strip()) + "\" href=\"#" + id + "\">";
    }

    TextMarkup text(Area area) {
        return new TextMarkup(stamps, Type.TEXT, area, prefix);
    }

    private String block(Block block, Area area, int depth, boolean leads) {
        TextMarkup text = text(area);
        if (block instanceof Block.Section section) {
            return section(section, area, depth);
        } else if (block instanceof Block.Paragraph paragraph) {
            return (leads ? "<p class=\"leads\">" : "<p>") + text.write(Measures.bound(paragraph.content())) + "</p>";
        } else if (block instanceof Block.Markdown markdown) {
            return ProseMarkup.write(markdown.source(), text);
        } else if (block instanceof Block.Equation equation) {
            return new EquationFitter(PdfRuler.INSTANCE, area)
                    .fit(equation.pieces()).stream()
                            .map(line -> line(line, text, leads))
                            .collect(Collectors.joining("\n"));
        } else if (block instanceof Block.Grid grid) {
            return TableMarkup.write(Table.of(grid, text.in(TableMarkup.TYPE)::write), area);
        } else if (block instanceof Block.Figure figure) {
            return figure(figure, area);
        } else if (block instanceof Block.Row row) {
            return new RowFitter(PdfRuler.INSTANCE, area)
                    .fit(row).stream().map(shelf -> shelf(shelf, area, depth)).collect(Collectors.joining("\n"));
        } else if (block instanceof Block.Fold fold) {
            String summary = text.in(new Type(Face.SERIF_ITALIC, 10, 0x17497f)).write(fold.summary());
            return "<p class=\"detail\">" + summary + "</p>\n" + write(fold.blocks(), area, depth);
        }
        return box((Block.Box) block, area.inBox(), depth);
    }

    private String box(Block.Box box, Area inside, int depth) {
        String tone = box.tone().name().toLowerCase(Locale.ROOT);
        return BoxParts.of(box.blocks(), inside).stream()
                .map(part -> templates.render(
                        "html/pdf/box.html", Map.of("tone", tone, "content", write(part, inside, depth))))
                .collect(Collectors.joining());
    }

    private String section(Block.Section section, Area area, int depth) {
        int level = Math.min(depth, HEADING_SIZES.size() - 1);
        TextMarkup text = text(area).in(new Type(Face.SERIF_BOLD, HEADING_SIZES.get(level), 0));
        String id = text.id(section.id());
        String number = section.number().isEmpty()
                ? ""
                : "<span class=\"number\">" + TextMarkup.escape(section.number()) + "</span> ";
        String tag = "h" + (level + 3);
        String heading = "<" + tag + " id=\"" + id + "\">" + number + text.write(section.title()) + "</" + tag + ">\n";
        bookmarks.append(openBookmark(section.number() + " " + Inlines.plain(section.title()), id));
        String content = write(section.blocks(), area, depth + 1);
        bookmarks.append("</bookmark>");
        return heading + content;
    }

    private String line(Line line, TextMarkup text, boolean leads) {
        List<Stamp> parts = new ArrayList<>();
        for (Item item : line.items()) {
            parts.add(Stamp.space(parts.isEmpty() ? 0 : Item.GAP));
            parts.add(item instanceof Panel panel ? matrix(panel) : Type.TEXT.set(((Item.Words) item).content(), true));
        }
        String html = stamps.block(
                Stamp.row(List.of(Stamp.space(line.indent()), Stamp.row(parts).scaled(line.scale()))));
        for (String id :
                line.items().stream().map(Item::id).filter(Objects::nonNull).toList()) {
            html = "<div id=\"" + text.id(id) + "\">" + html + "</div>";
        }
        return "<div class=\"line" + (line.hasMatrix() ? " matrices" : "")
                + (leads || line.keptWithNext() ? " leads" : "") + "\">" + html + "</div>";
    }

    private Stamp matrix(Panel panel) {
        return MatrixStamp.of(
                panel,
                panel.cut().isWhole()
                        ? ""
                        : templates
                                .render("html/pdf/note.txt", panel.note(UnaryOperator.identity()))
                                .strip());
    }

    private String figure(Block.Figure figure, Area area) {
        Stamp drawing = DrawingStamp.of(figure.drawing()).scaled(area.scale(figure.drawing()));
        String picture = stamps.block(Stamp.row(List.of(Stamp.space((area.width() - drawing.width()) / 2), drawing)));
        String caption = text(area).in(new Type(Face.SERIF_ITALIC, 9, 0)).write(figure.caption());
        return "<div class=\"figure\">" + picture
                + (caption.isEmpty() ? "" : "<p class=\"caption\">" + caption + "</p>") + "</div>";
    }

    private String shelf(List<RowFitter.Slot> slots, Area area, int depth) {
        if (slots.size() == 1) {
            return block(slots.get(0).block(), area, depth, false);
        }

        double gap = (area.width()
                        - slots.stream().mapToDouble(RowFitter.Slot::width).sum())
                / (slots.size() - 1);
        StringBuilder html =
                new StringBuilder("<div class=\"shelf" + (RowFitter.isLevel(slots) ? " level" : "") + "\"><table><tr>");
        for (int i = 0; i < slots.size(); i++) {
            RowFitter.Slot slot = slots.get(i);
            double width = slot.width() + (i < slots.size() - 1 ? gap : 0);
            html.append("<td class=\"slot\" style=\"width:")
                    .append(Printable.decimal(100 * width / area.width(), 2))
                    .append("%\">");
            html.append(block(slot.block(), area.withWidth(slot.width()), depth, false))
                    .append("</td>");
        }
        return html.append("</tr></table></div>").toString();
    }
}
