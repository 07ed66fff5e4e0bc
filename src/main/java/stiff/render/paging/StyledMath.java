package stiff.render.paging;

import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import stiff.worksheet.block.Inline;

/** Recognises mathematics that was written as styled text, so that paper can set it like the formulas beside it. */
public final class StyledMath {
    private static final Pattern VARIABLE = Pattern.compile("[a-zA-Z]|[A-Z]{2,3}");

    private StyledMath() {}

    /** Whether this is an italic letter, or a product such as EI. */
    public static boolean isVariable(Inline.Styled styled) {
        return styled.style() == Inline.Style.ITALIC
                && styled.content().size() == 1
                && styled.content().get(0) instanceof Inline.Text text
                && VARIABLE.matcher(text.text()).matches();
    }

    /** Whether the inline at an index and the one before it are a subscript and a superscript, in either order. */
    public static boolean sharesBase(List<Inline> content, int index) {
        return index > 0
                && index < content.size()
                && content.get(index - 1) instanceof Inline.Styled first
                && content.get(index) instanceof Inline.Styled second
                && EnumSet.of(first.style(), second.style())
                        .equals(EnumSet.of(Inline.Style.SUBSCRIPT, Inline.Style.SUPERSCRIPT));
    }
}
