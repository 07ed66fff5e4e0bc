package stiff.render.latex;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import stiff.figure.Drawing;
import stiff.render.Measures;
import stiff.render.Templates;
import stiff.render.paging.Area;
import stiff.render.paging.Flow;
import stiff.render.paging.Printable;
import stiff.render.paging.RowFitter;
import stiff.render.paging.Table;
import stiff.worksheet.block.Block;

/** Blocks as LaTeX, each through its template. */
record BlockTex(Templates templates) {
    private static final List<String> HEADINGS = List.of("step", "substep", "subsubstep");

    /** Writes blocks that lie within {@code depth} sections. */
    String write(List<Block> blocks, Area area, int depth) {
        StringJoiner tex = new StringJoiner("\n\n");
        for (int i = 0; i < blocks.size(); i++) {
            tex.add(block(blocks.get(i), area, depth) + (Flow.leadsOn(blocks, i) ? "\n\\par\\nobreak" : ""));
        }
        return tex.toString();
    }

    private String block(Block block, Area area, int depth) {
        if (block instanceof Block.Section section) {
            return section(section, area, depth);
        } else if (block instanceof Block.Paragraph paragraph) {
            return Tex.wrapped(
                    InlineTex.paragraph(Measures.bound(paragraph.content())).strip());
        } else if (block instanceof Block.Markdown markdown) {
            return new ProseTex(templates).write(markdown.source(), area);
        } else if (block instanceof Block.Equation equation) {
            return new EquationTex(templates).write(equation, area);
        } else if (block instanceof Block.Grid grid) {
            return new TableTex(templates).write(Table.of(grid, InlineTex::cell), area);
        } else if (block instanceof Block.Figure figure) {
            return figure(figure, area);
        } else if (block instanceof Block.Row row) {
            return new RowFitter(InlineTex.RULER, area)
                    .fit(row).stream().map(shelf -> shelf(shelf, area, depth)).collect(Collectors.joining("\n\n"));
        } else if (block instanceof Block.Fold fold) {
            return render(
                    "fold",
                    Map.of(
                            "summary",
                            InlineTex.paragraph(fold.summary()),
                            "content",
                            write(fold.blocks(), area, depth)));
        }
        Block.Box box = (Block.Box) block;
        String content = Tex.indented(write(box.blocks(), area.inBox(), depth));
        return render("box", Map.of("tone", box.tone().name().toLowerCase(Locale.ROOT), "content", content));
    }

    private String section(Block.Section section, Area area, int depth) {
        return render(
                "section",
                Map.of(
                        "id", Tex.comment(section.id()),
                        "command", HEADINGS.get(Math.min(depth, HEADINGS.size() - 1)),
                        "number", Tex.escape(section.number()),
                        "title", InlineTex.heading(section.title()),
                        "content", write(section.blocks(), area, depth + 1)));
    }

    private String figure(Block.Figure figure, Area area) {
        Drawing drawing = figure.drawing();
        return render(
                "figure",
                Map.of(
                        "description", Tex.comment(drawing.description()),
                        "width", Printable.decimal(drawing.width(), 1),
                        "height", Printable.decimal(drawing.height(), 1),
                        "scale", Printable.decimal(area.scale(drawing), 3),
                        "caption", InlineTex.paragraph(figure.caption()),
                        "shapes", Tex.indented(Tikz.write(drawing.shapes()))));
    }

    private String shelf(List<RowFitter.Slot> slots, Area area, int depth) {
        if (slots.size() == 1) {
            return block(slots.get(0).block(), area, depth);
        }
        boolean equations = slots.stream().allMatch(slot -> slot.block() instanceof Block.Equation);
        String position = RowFitter.isLevel(slots) ? "[t]" : equations ? "[b]" : "[c]";
        String content = slots.stream()
                .map(slot -> Tex.environment(
                        "slot",
                        position + "{" + Tex.points(slot.width()) + "}",
                        block(slot.block(), area.withWidth(slot.width()), depth)))
                .collect(Collectors.joining("\n"));
        return Tex.environment("shelf", "", content);
    }

    String render(String template, Map<String, Object> variables) {
        return templates.render("latex/" + template + ".tex", variables).strip();
    }
}
