package stiff.render.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import stiff.render.Pieces;
import stiff.render.markdown.Markdown;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Document;
import stiff.worksheet.block.Inline;
import stiff.worksheet.block.Matrix;
import stiff.worksheet.block.Piece;
import stiff.worksheet.block.Sheet;

/** Writes a document as plain text, 100 columns wide. A drawing is given by its description. */
public final class TextWriter {
    private static final int WIDTH = 100;
    private static final String INDENT = "  ";
    private static final int ROW_GAP = 6;
    private static final int CONTINUATION = 4;

    private TextWriter() {}

    public static String write(Document document) {
        List<List<String>> parts = new ArrayList<>();
        if (document.set()) {
            parts.add(title(document.title(), ""));
            parts.add(markdown(document.introduction(), WIDTH));
            parts.add(contents(document.sheets()));
        }
        for (Sheet sheet : document.sheets()) {
            parts.add(title(sheet.title(), sheet.subtitle()));
            parts.add(blocks(sheet.blocks(), WIDTH, 0));
        }
        return Lines.spaced(parts).stream()
                .map(line -> line.stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    private static List<String> title(String title, String subtitle) {
        List<String> lines = new ArrayList<>(Lines.wrap(Lines.harmless(title), WIDTH));
        lines.addAll(subtitle.isEmpty() ? List.of() : Lines.wrap(Lines.harmless(subtitle), WIDTH));
        lines.add("═".repeat(WIDTH));
        return lines;
    }

    private static List<String> contents(List<Sheet> sheets) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < sheets.size(); i++) {
            String number = Lines.right((i + 1) + ". ", 6);
            lines.addAll(Lines.prefixed(
                    number,
                    " ".repeat(6),
                    Lines.wrap(Lines.harmless(sheets.get(i).title()), WIDTH - 6)));
        }
        return lines;
    }

    private static List<String> blocks(List<Block> blocks, int width, int depth) {
        List<String> lines = new ArrayList<>();
        boolean afterShortEquation = false;
        for (Block block : blocks) {
            List<String> part = block(block, width, depth);
            boolean shortEquation = block instanceof Block.Equation && part.size() == 1;
            if (!lines.isEmpty() && !part.isEmpty() && !(shortEquation && afterShortEquation)) {
                lines.add("");
            }
            lines.addAll(part);
            afterShortEquation = shortEquation;
        }
        return lines;
    }

    private static List<String> block(Block block, int width, int depth) {
        if (block instanceof Block.Section section) {
            String heading = (Lines.harmless(section.number()) + " " + InlineText.write(section.title())).strip();
            return Lines.spaced(List.of(
                    Lines.underlined(heading, depth == 0 ? "━" : "─", width),
                    blocks(section.blocks(), width, depth + 1)));
        } else if (block instanceof Block.Paragraph paragraph) {
            return Lines.wrap(InlineText.write(paragraph.content()), width);
        } else if (block instanceof Block.Markdown markdown) {
            return markdown(markdown.source(), width);
        } else if (block instanceof Block.Equation equation) {
            return Lines.prefixed(INDENT, INDENT, equation(equation, width - INDENT.length()));
        } else if (block instanceof Block.Grid grid) {
            return Lines.prefixed(INDENT, INDENT, grid(grid, width - INDENT.length()));
        } else if (block instanceof Block.Figure figure) {
            String text = "[Drawing: " + Lines.harmless(figure.drawing().description()) + "] "
                    + InlineText.write(figure.caption());
            return Lines.prefixed(INDENT, INDENT, Lines.wrap(text, width - INDENT.length()));
        } else if (block instanceof Block.Row row) {
            boolean level = row.blocks().stream().allMatch(Block.Grid.class::isInstance);
            List<Patch> parts = row.blocks().stream()
                    .map(part -> block(part, width, depth))
                    .map(lines -> level ? new Patch(lines, 0) : Patch.centred(lines))
                    .toList();
            return Patch.flow(parts, ROW_GAP, 0, width);
        } else if (block instanceof Block.Fold fold) {
            return Lines.spaced(
                    List.of(Lines.wrap(InlineText.write(fold.summary()), width), blocks(fold.blocks(), width, depth)));
        }
        return box((Block.Box) block, width, depth);
    }

    private static List<String> markdown(String source, int width) {
        return source.isBlank() ? List.of() : ProseText.write(Markdown.parse(source), width);
    }

    private static List<String> equation(Block.Equation equation, int width) {
        List<Patch> patches = new ArrayList<>();
        for (List<Piece> group : Pieces.groups(equation.pieces())) {
            List<Patch> parts = group.stream().map(piece -> piece(piece, width)).toList();
            Patch together = parts.stream()
                    .reduce((left, right) -> left.beside(right, 1))
                    .orElseThrow();
            patches.addAll(together.width() <= width ? List.of(together) : parts);
        }
        return Patch.flow(patches, 1, CONTINUATION, width);
    }

    private static Patch piece(Piece piece, int width) {
        return piece instanceof Piece.Phrase phrase
                ? Patch.centred(Lines.wrap(InlineText.write(phrase.content()), width - CONTINUATION))
                : MatrixText.write((Matrix) piece, width);
    }

    private static List<String> grid(Block.Grid grid, int width) {
        Function<List<List<Inline>>, List<String>> cells =
                row -> row.stream().map(InlineText::write).toList();
        return new TableText(
                        cells.apply(grid.header()),
                        grid.rows().stream().map(cells).toList(),
                        column -> column >= grid.textColumns())
                .write(width);
    }

    private static List<String> box(Block.Box box, int width, int depth) {
        List<String> content = blocks(box.blocks(), width - 4, depth);
        if (box.tone() != Block.Tone.ANSWER) {
            String bar = box.tone() == Block.Tone.WARNING ? "! " : "│ ";
            return Lines.prefixed(bar, bar, content);
        }
        int inner = Lines.widest(content);
        List<String> lines = new ArrayList<>(List.of("┌" + "─".repeat(inner + 2) + "┐"));
        content.forEach(line -> lines.add("│ " + Lines.left(line, inner) + " │"));
        lines.add("└" + "─".repeat(inner + 2) + "┘");
        return lines;
    }
}
