package stiff.render.latex;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import stiff.figure.Ink;
import stiff.figure.Shape;
import stiff.model.Vector2;
import stiff.render.paging.Printable;

/** A drawing's shapes as TikZ commands, a pixel to a point. */
final class Tikz {
    private Tikz() {}

    /** The definitions of the colours that drawings use. */
    static String colours() {
        return Arrays.stream(Ink.values())
                .map(ink -> String.format(Locale.ROOT, "\\definecolor{%s}{HTML}{%06X}", name(ink), ink.rgb()))
                .collect(Collectors.joining("\n"));
    }

    static String write(List<Shape> shapes) {
        return shapes.stream().map(Tikz::shape).filter(tex -> !tex.isEmpty()).collect(Collectors.joining("\n"));
    }

    private static String shape(Shape shape) {
        if (shape instanceof Shape.Polyline line) {
            String path = line.points().stream().map(Tikz::point).collect(Collectors.joining(" -- "));
            return path.isEmpty()
                    ? ""
                    : Tex.wrapped(path(line.pen()) + path + (line.closed() ? " -- cycle;" : ";"))
                            .replace("\n", "\n  ");
        } else if (shape instanceof Shape.Circle circle) {
            return path(circle.pen()) + point(circle.centre()) + " circle (" + Tex.points(circle.radius()) + ");";
        } else if (shape instanceof Shape.Caption caption) {
            return "\\node[tag, text=" + name(caption.ink()) + "] at " + point(caption.baseline()) + " {\\size{"
                    + Printable.decimal(caption.size(), 1) + "}"
                    + caption.runs().stream().map(Tikz::run).collect(Collectors.joining()) + "};";
        }
        Shape.Group group = (Shape.Group) shape;
        return ("% " + Tex.comment(group.key()) + "\n" + Tex.indented(write(group.shapes()))).strip();
    }

    private static String path(Shape.Pen pen) {
        StringJoiner options = new StringJoiner(", ", "\\path[", "] ");
        if (pen.stroke() != null) {
            options.add("draw=" + name(pen.stroke())).add("line width=" + Tex.points(pen.width()));
        }
        if (pen.dashed()) {
            options.add("dashes");
        }
        if (pen.fill() != null) {
            options.add("fill=" + name(pen.fill()));
        }
        return options.toString();
    }

    private static String run(Shape.Run run) {
        String text = Tex.escape(run.text());
        return switch (run.style()) {
            case PLAIN -> text;
            case ITALIC -> "\\textsl{" + text + "}";
            case BOLD -> "\\textbf{" + text + "}";
            case SUBSCRIPT -> "\\textsubscript{" + text + "}";
            case SUPERSCRIPT -> "\\textsuperscript{" + text + "}";
        };
    }

    private static String point(Vector2 point) {
        return "(" + Printable.decimal(point.x(), 1) + "," + Printable.decimal(point.y(), 1) + ")";
    }

    private static String name(Ink ink) {
        return "ink" + ink.name().toLowerCase(Locale.ROOT).replace("_", "");
    }
}
