package stiff.render.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import stiff.numbers.Numeral;
import stiff.render.math.Formulas;
import stiff.render.math.Typeset;
import stiff.render.paging.Printable;
import stiff.render.paging.Ruler;
import stiff.render.paging.StyledMath;
import stiff.worksheet.block.Inline;

/** A face at a size and in a colour, and running text set in it. */
record Type(Face face, double size, int rgb) {
    static final int MUTED = 0x545f6d;
    static final Type TEXT = new Type(Face.SERIF, 10, 0);

    private static final List<Integer> SHARE_COLOURS =
            List.of(0x1556a8, 0xa8400a, 0x1b6e3c, 0x7a35a3, 0x0b6872, 0xa3195b);
    private static final double SCRIPT_SIZE = 0.72;

    Type in(Face other) {
        return new Type(other, size, rgb);
    }

    Type times(double factor) {
        return new Type(face, factor * size, rgb);
    }

    Type bolder() {
        return in(face.italic ? Face.SERIF_BOLD_ITALIC : Face.SERIF_BOLD);
    }

    Type slanted() {
        return in(face.bold ? Face.SERIF_BOLD_ITALIC : Face.SERIF_ITALIC);
    }

    Type script() {
        return times(SCRIPT_SIZE);
    }

    /** The face for mathematics has no bold. */
    boolean setsAsVariable(Inline.Styled styled) {
        return StyledMath.isVariable(styled) && !face.bold;
    }

    Type coloured(int other) {
        return new Type(face, size, other);
    }

    Stamp set(List<Inline> content, boolean display) {
        List<Stamp> stamps = new ArrayList<>();
        for (int i = 0; i < content.size(); i++) {
            Stamp stamp = set(content.get(i), display);
            stamps.add(
                    StyledMath.sharesBase(content, i)
                            ? stamps.remove(stamps.size() - 1).under(stamp)
                            : stamp);
        }
        return Stamp.row(stamps);
    }

    Stamp set(String text) {
        return Stamp.row(TextRun.of(Printable.text(text), face).stream()
                .map(run -> new Stamp(
                        size * run.face().width(run.text()),
                        0.75 * size,
                        0.25 * size,
                        (canvas, x, baseline) -> canvas.text(run, x, baseline, size, rgb)))
                .toList());
    }

    Stamp superscript(Function<Type, Stamp> content) {
        return content.apply(script()).raised(0.38 * size);
    }

    Stamp subscript(Function<Type, Stamp> content) {
        return content.apply(script()).raised(-0.2 * size);
    }

    private Stamp set(Inline inline, boolean display) {
        if (inline instanceof Inline.Text text) {
            return set(text.text());
        } else if (inline instanceof Inline.Formula formula) {
            return formula(formula, display);
        } else if (inline instanceof Inline.Value value) {
            Numeral numeral = value.numeral();
            return numeral.exponent() == 0
                    ? set(numeral.mantissa())
                    : Stamp.row(
                            List.of(set(numeral.mantissa() + "×10"), superscript(small -> small.set(numeral.power()))));
        } else if (inline instanceof Inline.Styled styled) {
            return styled(styled, display);
        } else if (inline instanceof Inline.Share share) {
            Type coloured = coloured(SHARE_COLOURS.get(share.index() % SHARE_COLOURS.size()));
            String mark = share.mark().isEmpty() ? "" : "\u2009(" + share.mark() + ")";
            return Stamp.row(List.of(
                    coloured.set(share.content(), display),
                    coloured.in(Face.SANS).subscript(small -> small.set(mark))));
        } else if (inline instanceof Inline.Reference reference) {
            return set(reference.content(), display);
        }
        return gap(size * Ruler.HANDWRITING * ((Inline.Gap) inline).width());
    }

    private Stamp styled(Inline.Styled styled, boolean display) {
        Function<Type, Stamp> content = type -> type.set(styled.content(), display);
        return switch (styled.style()) {
            case BOLD -> content.apply(bolder());
            case ITALIC -> content.apply(setsAsVariable(styled) ? in(Face.MATH) : slanted());
            case SUBSCRIPT -> subscript(content);
            case SUPERSCRIPT -> superscript(content);
        };
    }

    private Stamp formula(Inline.Formula formula, boolean display) {
        Typeset typeset = Formulas.of(formula.tex(), display);
        return new Stamp(
                size * typeset.width(), size * typeset.height(), size * typeset.depth(), (canvas, x, baseline) -> {
                    for (Typeset.Placed mark : typeset.marks()) {
                        canvas.glyph(
                                mark.outline(),
                                x + size * mark.x(),
                                baseline + size * mark.y(),
                                size * mark.scale(),
                                rgb);
                    }
                });
    }

    private Stamp gap(double width) {
        return new Stamp(width, 1.5 * size, 0.6 * size, (canvas, x, baseline) -> {
            canvas.pen(MUTED, 0.4, 1, 2);
            canvas.line(x, baseline + 0.4 * size, x + width, baseline + 0.4 * size);
        });
    }
}
