package stiff.render.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The fonts that a PDF may use. None comes from the system. */
enum Face {
    SERIF("WorksheetSerif", "serif-regular", false, false),
    SERIF_BOLD("WorksheetSerif", "serif-bold", true, false),
    SERIF_ITALIC("WorksheetSerif", "serif-italic", false, true),
    SERIF_BOLD_ITALIC("WorksheetSerif", "serif-bold-italic", true, true),
    SANS("WorksheetSans", "sans-regular", false, false),
    SANS_BOLD("WorksheetSans", "sans-bold", true, false),
    SANS_ITALIC("WorksheetSans", "sans-italic", false, true),
    MONO("WorksheetMono", "mono-regular", false, false),
    MATH("WorksheetMath", "math-italic", false, true),
    FALLBACK_SERIF("FallbackSerif", "DejaVuSerif", false, false),
    FALLBACK_SANS("FallbackSans", "DejaVuSans", false, false);

    private static final int CODE_POINTS = 0x3000;
    private static final Map<Face, float[]> ADVANCES = new ConcurrentHashMap<>();

    final String family;
    final boolean bold;
    final boolean italic;
    private final String file;

    Face(String family, String file, boolean bold, boolean italic) {
        this.family = family;
        this.file = file;
        this.bold = bold;
        this.italic = italic;
    }

    boolean isFallback() {
        return this == FALLBACK_SERIF || this == FALLBACK_SANS;
    }

    /** DejaVu's letters are large, and are reduced to match; page.css does the same. */
    double scale() {
        return isFallback() ? 0.88 : 1;
    }

    boolean has(int c) {
        return c < CODE_POINTS && advances()[c] >= 0;
    }

    /** The width, in ems, of text whose every character this face has. */
    double width(String text) {
        float[] advances = advances();
        double width = 0;
        for (int i = 0; i < text.length(); i++) {
            width += advances[text.charAt(i)];
        }
        return width * scale();
    }

    /** The font, for one document alone: FontBox's are not safe to share between threads. */
    TrueTypeFont open() throws IOException {
        String folder = isFallback() ? "/net/sf/jasperreports/fonts/dejavu/" : "/templates/html/pdf/fonts/";
        try (InputStream stream =
                Objects.requireNonNull(Face.class.getResourceAsStream(folder + file + ".ttf"), file)) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(stream.readAllBytes()));
            // Ligatures would change the widths, and hide words from a search.
            font.setEnableGsub(false);
            return font;
        }
    }

    private float[] advances() {
        return ADVANCES.computeIfAbsent(this, Face::readAdvances);
    }

    private float[] readAdvances() {
        try (TrueTypeFont font = open()) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            float[] advances = new float[CODE_POINTS];
            for (int c = 0; c < CODE_POINTS; c++) {
                int glyph = glyphs.getGlyphId(c);
                advances[c] = glyph == 0 ? -1 : (float) font.getAdvanceWidth(glyph) / font.getUnitsPerEm();
            }
            return advances;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
