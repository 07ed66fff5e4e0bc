package stiff.render.latex;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stiff.numbers.Numeral;
import stiff.render.Inlines;
import stiff.render.paging.Phrases;
import stiff.render.paging.Ruler;
import stiff.render.paging.StyledMath;
import stiff.worksheet.block.Inline;

/** Running text as LaTeX. */
final class InlineTex {
    static final Ruler RULER = new LatexRuler();

    private static final int SHARE_COLOURS = 6;
    // Narrower than any column of text; in points.
    private static final double SHORT_FORMULA = 150;
    private static final double TALL = 12;

    // Standing alone, these are set as mathematics, to match the formulas beside them.
    private static final Pattern OPERATOR = Pattern.compile("(?<![^ ])[=+](?![^ ])");

    private InlineTex() {}

    /** Content that stays on one line. */
    static String line(List<Inline> content) {
        return write(content, formula -> "$" + formula.tex() + "$");
    }

    /** An entry of a matrix or table, with room above and below if it is tall. */
    static String cell(List<Inline> content) {
        return Tex.guarded(write(
                        content,
                        formula -> RULER.measure(List.of(formula), false).height() > TALL
                                ? "\\padded{$" + formula.tex() + "$}"
                                : "$" + formula.tex() + "$")
                .strip());
    }

    /** Content that may run over several lines. */
    static String paragraph(List<Inline> content) {
        return write(content, formula -> formula(formula, ""));
    }

    /** A formula in a paragraph. A long one is set term by term, so that no term can be wider than the line. */
    static String formula(Inline.Formula formula, String style) {
        if (RULER.width(List.of(formula)) <= SHORT_FORMULA) {
            return "$" + style + formula.tex() + "$";
        }
        return Phrases.terms(formula, 2 * SHORT_FORMULA, RULER).stream()
                .map(term -> "\\fit{$" + style + term.tex() + "$}")
                .collect(Collectors.joining("\\allowbreak"));
    }

    /** A heading, which is also a bookmark. */
    static String heading(List<Inline> content) {
        String printed = paragraph(content);
        String plain = Tex.escape(Inlines.plain(content));
        return printed.equals(plain) ? plain : "\\texorpdfstring{" + printed + "}{" + plain + "}";
    }

    private static String write(List<Inline> content, Function<Inline.Formula, String> formulas) {
        StringBuilder tex = new StringBuilder();
        for (int i = 0; i < content.size(); i++) {
            String next = StyledMath.sharesBase(content, i + 1)
                    ? scripts((Inline.Styled) content.get(i), (Inline.Styled) content.get(++i), formulas)
                    : write(content.get(i), formulas);
            Tex.append(tex, next);
        }
        return tex.toString();
    }

    private static String scripts(
            Inline.Styled first, Inline.Styled second, Function<Inline.Formula, String> formulas) {
        boolean lowerFirst = first.style() == Inline.Style.SUBSCRIPT;
        return "\\scripts{" + write((lowerFirst ? first : second).content(), formulas) + "}{"
                + write((lowerFirst ? second : first).content(), formulas) + "}";
    }

    private static String write(Inline inline, Function<Inline.Formula, String> formulas) {
        if (inline instanceof Inline.Text text) {
            return OPERATOR.matcher(Tex.escape(text.text())).replaceAll("\\$$0\\$");
        } else if (inline instanceof Inline.Formula formula) {
            return formula.tex().isBlank() ? "" : formulas.apply(formula);
        } else if (inline instanceof Inline.Value value) {
            Numeral numeral = value.numeral();
            return numeral.mantissa()
                    + (numeral.exponent() == 0 ? "" : "×10\\textsuperscript{" + numeral.power() + "}");
        } else if (inline instanceof Inline.Styled styled) {
            return StyledMath.isVariable(styled)
                    ? "$" + Inlines.plain(styled.content()) + "$"
                    : command(styled.style()) + "{" + write(styled.content(), formulas) + "}";
        } else if (inline instanceof Inline.Share share) {
            return "\\share{" + share.index() % SHARE_COLOURS + "}{" + Tex.escape(share.mark()) + "}{"
                    + write(share.content(), formulas) + "}";
        } else if (inline instanceof Inline.Reference reference) {
            return write(reference.content(), formulas);
        }
        return "\\gap{" + ((Inline.Gap) inline).width() + "}";
    }

    private static String command(Inline.Style style) {
        return switch (style) {
            case BOLD -> "\\textbf";
            case ITALIC -> "\\textit";
            case SUBSCRIPT -> "\\textsubscript";
            case SUPERSCRIPT -> "\\textsuperscript";
        };
    }
}
