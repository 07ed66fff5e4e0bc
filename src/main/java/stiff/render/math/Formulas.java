package stiff.render.math;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/** Sets TeX with JLaTeXMath. The TeX must be the program's own, or have come from {@link UserMath}. */
public final class Formulas {
    // Boxes are measured in ems whatever the size, but some spaces are given in points.
    private static final float POINT_SIZE = 10;
    private static final int MAX_CACHED = 4000;
    private static final Map<String, Typeset> CACHE = new ConcurrentHashMap<>();
    private static final OutlineRecorder RECORDER = new OutlineRecorder();
    // Either an escaped character, to be passed over, or a group that holds nothing or a single sign.
    private static final Pattern BARE_GROUP = Pattern.compile("\\\\.|\\{\\s*+(\\\\[a-zA-Z]+|\\\\.|[^\\w{}\\\\]|)\\s*}");

    private Formulas() {}

    /** Sets a formula as in running text, with small fractions. */
    public static Typeset inline(String tex) {
        return cached("\\textstyle " + tex);
    }

    /** Sets a formula as on a line of its own. */
    public static Typeset display(String tex) {
        return cached(tex);
    }

    public static Typeset of(String tex, boolean display) {
        return display ? display(tex) : inline(tex);
    }

    /**
     * Sets a formula whole if it is no wider than so many ems, and otherwise in parts that abut, between which a line
     * may break.
     */
    public static List<Typeset> breakable(String tex, boolean display, double maxWidth) {
        Typeset whole = of(tex, display);
        return whole.width() <= maxWidth
                ? List.of(whole)
                : Terms.of(tex).stream().map(term -> of(term, display)).toList();
    }

    private static Typeset cached(String tex) {
        Typeset known = CACHE.get(tex);
        if (known != null) {
            return known;
        }
        if (CACHE.size() >= MAX_CACHED) {
            CACHE.clear();
        }
        Typeset typeset = typeset(tex);
        CACHE.put(tex, typeset);
        return typeset;
    }

    // JLaTeXMath keeps its state in static fields.
    private static synchronized Typeset typeset(String tex) {

        return RECORDER.record(new TeXFormula(guardGroups(tex))
                .createTeXIcon(TeXConstants.STYLE_DISPLAY, POINT_SIZE)
                .getBox());
    }

    /**
     * Given <code>{-}</code>, JLaTeXMath makes its one shared minus sign an ordinary symbol, and every later formula
     * loses the space around it. It also drops an empty group, which in TeX is an operand.
     */
    private static String guardGroups(String tex) {
        return BARE_GROUP.matcher(tex).replaceAll(found -> found.group(1) == null ? "$0" : "{\\\\mathord{$1}}");
    }
}
