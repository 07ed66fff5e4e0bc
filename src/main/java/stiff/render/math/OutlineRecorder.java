package stiff.render.math;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The surface that JLaTeXMath draws on. It keeps outlines, each glyph's once, and is for one thread at a time. */
final class OutlineRecorder extends NoGraphics2D {

    private static final double EM = Outline.UNITS_PER_EM;

    private final MathFonts fonts = new MathFonts();
    private final Map<String, Outline> glyphs = new HashMap<>();
    private final List<Typeset.Placed> marks = new ArrayList<>();
    private final AffineTransform transform = new AffineTransform();
    private Stroke stroke = new BasicStroke();
    private @Nullable Font font;

    Typeset record(org.scilab.forge.jlatexmath.Box box) {
        marks.clear();
        transform.setToIdentity();
        box.draw(this, 0, 0);
        return new Typeset(box.getWidth(), box.getHeight(), box.getDepth(), marks);
    }

    @Override
    public void drawChars(char[] characters, int offset, int length, int x, int y) {
        Font face = Objects.requireNonNull(font);
        char character = characters[offset];
        double size = face.getSize2D();
        if (transform.getShearX() == 0 && transform.getScaleX() == transform.getScaleY()) {
            Outline outline = glyphs.computeIfAbsent(
                    face.getName() + character, unseen -> new Outline(fonts.glyph(face, character)));
            marks.add(new Typeset.Placed(
                    outline, transform.getTranslateX(), transform.getTranslateY(), transform.getScaleX() * size));
        } else {
            fill(AffineTransform.getScaleInstance(size / EM, size / EM)
                    .createTransformedShape(fonts.glyph(face, character)));
        }
    }

    @Override
    public void fill(Shape shape) {
        Shape placed = transform.createTransformedShape(shape);
        double x = placed.getBounds2D().getX();
        double y = placed.getBounds2D().getY();
        // Moved to the origin, so that equal rules share an outline.
        AffineTransform toUnits = new AffineTransform(EM, 0, 0, EM, -x * EM, -y * EM);
        marks.add(new Typeset.Placed(new Outline(toUnits.createTransformedShape(placed)), x, y, 1));
    }

    @Override
    public void draw(Shape shape) {
        fill(stroke.createStrokedShape(shape));
    }

    @Override
    public void translate(double x, double y) {
        transform.translate(x, y);
    }

    @Override
    public void scale(double x, double y) {
        transform.scale(x, y);
    }

    @Override
    public void rotate(double angle) {
        transform.rotate(angle);
    }

    @Override
    public void rotate(double angle, double x, double y) {
        transform.rotate(angle, x, y);
    }

    @Override
    public AffineTransform getTransform() {
        return new AffineTransform(transform);
    }

    @Override
    public void setTransform(AffineTransform replacement) {
        transform.setTransform(replacement);
    }

    @Override
    public Stroke getStroke() {
        return stroke;
    }

    @Override
    public void setStroke(Stroke stroke) {
        this.stroke = stroke;
    }

    @Override
    public @Nullable Font getFont() {
        return font;
    }

    @Override
    public void setFont(Font font) {
        this.font = font;
    }

    @Override
    public Color getColor() {
        return Color.BLACK;
    }

    @Override
    public void setColor(Color color) {
        // A formula takes the colour of the text around it.
    }
}
