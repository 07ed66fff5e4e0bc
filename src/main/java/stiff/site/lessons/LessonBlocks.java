package stiff.site.lessons;

import java.util.ArrayList;
import java.util.List;
import stiff.worksheet.block.Block;
import stiff.worksheet.print.Wording;

/** Carries out a lesson's directives, and so turns it into blocks. */
final class LessonBlocks {
    private final Examples examples;
    private final LiveText text;
    private final Worksheets worksheets;

    private LessonBlocks(Lesson lesson, Worksheets worksheets) {
        this.examples = new Examples(lesson);
        this.text = new LiveText(examples);
        this.worksheets = worksheets;
    }

    static List<Block> of(Lesson lesson, Worksheets worksheets) {
        LessonBlocks teller = new LessonBlocks(lesson, worksheets);
        List<Block> blocks = new ArrayList<>();
        for (Lesson.Section section : lesson.sections()) {
            List<Block> content = teller.blocks(section.parts());
            if (section.id().isEmpty()) {
                blocks.addAll(content);
            } else {
                blocks.add(new Block.Section(section.id(), "", Wording.text(section.title()), content));
            }
        }
        return blocks;
    }

    private List<Block> blocks(List<Part> parts) {
        List<Block> blocks = new ArrayList<>();
        for (Part part : parts) {
            if (part instanceof Part.Prose prose) {
                blocks.add(new Block.Markdown(text.markdown(prose.text(), prose.line())));
            } else if (part instanceof Part.Directive directive) {
                blocks.addAll(carryOut(directive));
            }
        }
        return blocks;
    }

    private List<Block> carryOut(Part.Directive directive) {
        Line line = directive.line();
        return switch (directive.name()) {
            // These two print nothing, but a fault in them should not wait to be used.
            case "problem" -> {
                examples.of(directive, 0);
                yield List.of();
            }
            case "explains" -> {
                directive.step(0);
                Feature.of(directive);
                yield List.of();
            }
            case "see" -> worksheets.see(examples.of(directive, 0), directive.step(1));
            case "row" -> List.of(new Block.Row(blocks(directive.body())));
            case "note" -> List.of(new Block.Box(Block.Tone.NOTE, blocks(directive.body())));
            case "fold" -> List.of(new Block.Fold(text.caption(directive), blocks(directive.body())));
            case "figure" -> List.of(new Block.Figure(new Drawings(examples).of(directive), text.caption(directive)));
            case "quantity" -> List.of(examples.of(directive, 0).value(id(directive), line));
            case "working" -> List.of(examples.of(directive, 0).working(id(directive), line));
            case "symbols" -> List.of(examples.of(directive, 0).symbols(id(directive), line));
            case "sums" -> List.of(examples.of(directive, 0).sums(id(directive), line));
            case "partition" -> List.of(examples.of(directive, 0).partition(line));
            case "case" -> {
                Example example = examples.of(directive, 0);
                yield new LoadCase(
                                example.effect(directive, 1),
                                example.typesetter().notation())
                        .blocks(text.caption(directive));
            }
            default ->
                throw line.fault("There is no directive called " + directive.name() + ".", "See docs/lessons.md.");
        };
    }

    private static String id(Part.Directive directive) {
        return directive.argument(1, "a quantity");
    }
}
