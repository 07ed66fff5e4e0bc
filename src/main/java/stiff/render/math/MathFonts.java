package stiff.render.math;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.FontInfo;
import org.scilab.forge.jlatexmath.TeXFormula;

/**
 * JLaTeXMath's fonts, read by FontBox. Java's own font system is slow to start, and fails on a machine with no fonts, no
 * FreeType or no temporary folder. For one thread at a time.
 */
final class MathFonts {
    private final Map<String, TrueTypeFont> byFile = new HashMap<>();

    /** Gives JLaTeXMath, in place of each font that it would load, one that only bears the file's name. */
    MathFonts() {
        try {
            // Loading this class reads the list of fonts.
            Class.forName(DefaultTeXFont.class.getName());
            for (Object info : ((Map<?, ?>) field("fonts").get(null)).values()) {
                String file = (String) field("path").get(info);
                field("font").set(info, new Font(file, Font.PLAIN, (int) TeXFormula.FONT_SCALE_FACTOR));
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This version of JLaTeXMath keeps its fonts in another way", e);
        }
    }

    /** In the units of an {@link Outline}. */
    Shape glyph(Font font, char character) {
        try {
            TrueTypeFont face = byFile.get(font.getName());
            if (face == null) {
                face = read(font.getName());
                byFile.put(font.getName(), face);
            }
            GlyphData glyph =
                    face.getGlyph().getGlyph(face.getUnicodeCmapLookup(false).getGlyphId(character));
            double scale = (double) Outline.UNITS_PER_EM / face.getUnitsPerEm();
            return AffineTransform.getScaleInstance(scale, -scale).createTransformedShape(glyph.getPath());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static TrueTypeFont read(String file) throws IOException {
        try (InputStream bytes = Objects.requireNonNull(FontInfo.class.getResourceAsStream(file), file)) {
            return new TTFParser().parse(new RandomAccessReadBuffer(bytes.readAllBytes()));
        }
    }

    private static Field field(String name) throws NoSuchFieldException {
        Field field = FontInfo.class.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}
