package stiff.render.pdf;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stiff.numbers.Numeral;
import stiff.render.html.Markup;
import stiff.render.paging.Area;
import stiff.render.paging.Phrases;
import stiff.render.paging.Printable;
import stiff.worksheet.block.Inline;

/**
 * Running text as HTML, with a stamp for each formula, share and gap.
 *
 * @param type what the stylesheet gives the text here, which the stamps must match
 * @param prefix of the ids of this sheet
 */
record TextMarkup(Stamps stamps, Type type, Area area, String prefix) {
    private static final Pattern CLOSING = Pattern.compile("^(?:\u00a0\\S{1,12}|[.,;:!?)\\]’”]+)");
    private static final Pattern OPENING = Pattern.compile("[(\\[‘“]$");
    private static final Pattern TIED = Pattern.compile("(?<![^ <>])(?=[^ <>]{0,40}\u00a0)[^ <>]{1,40}(?![^ <>])");

    static String escape(String text) {
        return Markup.escape(Printable.text(text));
    }

    TextMarkup in(Type other) {
        return new TextMarkup(stamps, other, area, prefix);
    }

    TextMarkup within(Area other) {
        return new TextMarkup(stamps, type, other, prefix);
    }

    /** The id, within the document, of a section or quantity of this sheet. */
    String id(String id) {
        return prefix + HexFormat.of().formatHex(id.getBytes(StandardCharsets.UTF_8));
    }

    String write(List<Inline> content) {
        StringBuilder html = new StringBuilder();
        // A line could break on either side of a stamp, so the punctuation or unit that touches one joins it.
        String before = "";
        int taken = 0;
        for (int i = 0; i < content.size(); i++) {
            Inline inline = content.get(i);
            Inline next = i + 1 < content.size() ? content.get(i + 1) : null;
            if (inline instanceof Inline.Text text) {
                String words = text.text().substring(taken);
                before = next != null && isStamp(next) ? found(OPENING, words) : "";
                html.append(escape(words.substring(0, words.length() - before.length())));
                taken = 0;
            } else if (isStamp(inline)) {
                String after = next instanceof Inline.Text text ? found(CLOSING, text.text()) : "";
                html.append(stamped(inline, before, after.replace('\u00a0', ' '), false));
                before = "";
                taken = after.length();
            } else {
                html.append(element(inline));
            }
        }
        return html.indexOf("\u00a0") < 0 ? html.toString() : TIED.matcher(html).replaceAll(TextMarkup::whole);
    }

    // A no-break space would hide "10 kN/m" from a search, and still let the line break at the solidus.
    private static String whole(MatchResult tied) {
        return Matcher.quoteReplacement("<span class=\"whole\">" + tied.group().replace('\u00a0', ' ') + "</span>");
    }

    /** An inline as stamps, between punctuation. A long formula has one for each term. */
    String stamped(Inline inline, String before, String after, boolean display) {
        List<? extends Inline> parts = inline instanceof Inline.Formula formula
                ? Phrases.terms(formula, (display ? 0.8 : 0.5) * area.width(), PdfRuler.INSTANCE)
                : List.of(inline);
        StringBuilder html = new StringBuilder();
        for (int i = 0; i < parts.size(); i++) {
            Stamp stamp = Stamp.row(List.of(
                    type.set(i == 0 ? before : ""),
                    type.set(List.of(parts.get(i)), display),
                    type.set(i == parts.size() - 1 ? after : "")));
            html.append(stamps.inline(stamp.within(area).onLineOf(type)));
        }
        return html.toString();
    }

    private String element(Inline inline) {
        if (inline instanceof Inline.Styled styled) {
            return switch (styled.style()) {
                case BOLD -> "<b>" + in(type.bolder()).write(styled.content()) + "</b>";
                case ITALIC ->
                    (type.setsAsVariable(styled) ? "<i class=\"symbol\">" : "<i>")
                            + in(type.slanted()).write(styled.content()) + "</i>";
                case SUBSCRIPT -> "<sub>" + in(type.script()).write(styled.content()) + "</sub>";
                case SUPERSCRIPT -> "<sup>" + in(type.script()).write(styled.content()) + "</sup>";
            };
        } else if (inline instanceof Inline.Reference reference) {
            return "<a href=\"#" + id(reference.id()) + "\">" + write(reference.content()) + "</a>";
        }
        Numeral numeral = ((Inline.Value) inline).numeral();
        return numeral.exponent() == 0
                ? numeral.mantissa()
                : "<span class=\"whole\">" + numeral.mantissa() + "×10<sup>" + numeral.power() + "</sup></span>";
    }

    private static boolean isStamp(Inline inline) {
        return inline instanceof Inline.Formula || inline instanceof Inline.Share || inline instanceof Inline.Gap;
    }

    private static String found(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        return matcher.find() ? matcher.group() : "";
    }
}
