package stiff.worksheet.print;

import java.util.regex.Pattern;
import stiff.numbers.Numeral;
import stiff.worksheet.block.Inline;

/**
 * Part of a formula, in TeX and in plain text at once.
 *
 * @param width an estimate, in ems
 * @param tall holds a built-up fraction, so that brackets must grow
 */
record Tex(String tex, String text, Kind kind, double width, boolean tall) {
    private static final double CHARACTER = 0.5;
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final Pattern RAISED_RUN = Pattern.compile("[" + RAISED + "]+");

    /** What decides the brackets that a part needs. */
    enum Kind {
        SUM,
        /** A number that was put in, with a sign, a unit or a power of ten. */
        FIGURE,
        /** A plain number that was put in. */
        NUMBER,
        NEGATIVE,
        FRACTION,
        PRODUCT,
        FUNCTION,
        ATOM
    }

    static Tex of(String tex, String text, Kind kind) {
        return new Tex(tex, text, kind, CHARACTER * text.length(), false);
    }

    static Tex symbol(String markup) {
        String text = Symbols.plain(Symbols.inlines(markup));
        return of(Symbols.tex(markup), text, markup.contains(" ") ? Kind.FUNCTION : Kind.ATOM);
    }

    static Tex number(Numeral numeral) {
        String tex = numeral.mantissa().replace('−', '-')
                + (numeral.exponent() == 0 ? "" : "{\\times}10^{" + numeral.exponent() + "}");
        boolean plain = !numeral.negative() && numeral.exponent() == 0 && numeral.denominator() == 1;
        return of(tex, numeral.text(), plain ? Kind.NUMBER : Kind.FIGURE);
    }

    /** A unit as {@link Units#label} writes it. */
    static String unit(String label) {
        String raised = RAISED_RUN.matcher(label).replaceAll(run -> {
            StringBuilder exponent = new StringBuilder("^{");
            run.group().chars().forEach(c -> exponent.append("0123456789-".charAt(RAISED.indexOf(c))));
            return exponent + "}";
        });
        return "\\mathrm{" + raised.replace("·", "{\\cdot}").replace("°", "{}^{\\circ}") + "}";
    }

    boolean negative() {
        return text.startsWith("−");
    }

    Tex as(Kind other) {
        return new Tex(tex, text, other, width, tall);
    }

    Tex then(Tex next) {
        return new Tex(tex + next.tex, text + next.text, kind, width + next.width, tall || next.tall);
    }

    Tex then(String moreTex, String moreText) {
        return then(of(moreTex, moreText, kind));
    }

    Tex after(String firstTex, String firstText) {
        return of(firstTex, firstText, kind).then(this);
    }

    Tex bracketed() {
        return after(tall ? "\\left(" : "(", "(")
                .then(tall ? "\\right)" : ")", ")")
                .as(Kind.ATOM);
    }

    Tex bracketedIf(boolean needed) {
        return needed ? bracketed() : this;
    }

    Tex over(Tex below) {
        boolean looseTop =
                kind == Kind.SUM || kind == Kind.FRACTION || (kind == Kind.FIGURE && !text.matches("−[0-9.]+"));
        boolean looseBottom = below.kind != Kind.ATOM && below.kind != Kind.NUMBER;
        return new Tex(
                "\\frac{" + tex + "}{" + below.tex + "}",
                bracketedIf(looseTop).text + "/" + below.bracketedIf(looseBottom).text,
                Kind.FRACTION,
                Math.max(width, below.width),
                true);
    }

    Inline.Formula inline() {
        return new Inline.Formula(tex.strip(), text);
    }
}
