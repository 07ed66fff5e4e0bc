package stiff.worksheet.block;

import java.util.List;
import java.util.stream.Stream;
import stiff.figure.Drawing;

/** A part of a document that stands on its own lines. */
public sealed interface Block {
    /** The blocks directly within this one. */
    default List<Block> blocks() {
        return List.of();
    }

    /** Some blocks and all that lie within them, in reading order. */
    static Stream<Block> all(List<Block> blocks) {
        return blocks.stream().flatMap(block -> Stream.concat(Stream.of(block), all(block.blocks())));
    }

    /**
     * A heading and what is under it. Its level is its depth.
     *
     * @param number printed before the title; may be empty
     */
    record Section(String id, String number, List<Inline> title, List<Block> blocks) implements Block {
        public Section {
            title = List.copyOf(title);
            blocks = List.copyOf(blocks);
        }
    }

    record Paragraph(List<Inline> content) implements Block {
        public Paragraph {
            content = List.copyOf(content);
        }
    }

    /** A user's Markdown with $...$ mathematics. It is not to be trusted. */
    record Markdown(String source) implements Block {}

    /** Pieces in a row, centred on one axis, wrapping where the page is narrow. */
    record Equation(List<Piece> pieces) implements Block {
        public Equation {
            pieces = List.copyOf(pieces);
        }

        /** The same, fit to be quoted: an id may stand only once in a page. */
        public Equation withoutIds() {
            return new Equation(pieces.stream().map(Piece::withoutId).toList());
        }
    }

    /** Rows under a header. The first {@code textColumns} columns are set left, the others right. */
    record Grid(List<List<Inline>> header, List<List<List<Inline>>> rows, int textColumns) implements Block {
        public Grid {
            header = List.copyOf(header);
            rows = List.copyOf(rows);
        }
    }

    record Figure(Drawing drawing, List<Inline> caption) implements Block {
        public Figure {
            caption = List.copyOf(caption);
        }
    }

    /** Small blocks, side by side as far as they fit. */
    record Row(List<Block> blocks) implements Block {
        public Row {
            blocks = List.copyOf(blocks);
        }
    }

    /** Detail that a screen keeps folded and paper prints. */
    record Fold(List<Inline> summary, List<Block> blocks) implements Block {
        public Fold {
            summary = List.copyOf(summary);
            blocks = List.copyOf(blocks);
        }
    }

    record Box(Tone tone, List<Block> blocks) implements Block {
        public Box {
            blocks = List.copyOf(blocks);
        }
    }

    enum Tone {
        NOTE,
        WARNING,
        ANSWER
    }
}
