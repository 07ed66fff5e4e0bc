package stiff.render.pdf;

import com.openhtmltopdf.css.constants.IdentValue;
import com.openhtmltopdf.layout.SharedContext;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxFontResolver.FontGroup;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import stiff.render.RenderOptions;
import stiff.render.Templates;
import stiff.worksheet.block.Document;

/** Writes a document as PDF. The same document always gives the same bytes. */
public final class PdfWriter {
    static {
        XRLog.setLoggingEnabled(false);
    }

    private PdfWriter() {}

    public static byte[] write(Document document, RenderOptions options) {
        Stamps stamps = new Stamps();
        String html = new PageMarkup(Templates.of(options), stamps, options.paper()).write(document);
        try (PDDocument pdf = new PDDocument()) {
            Resources resources = new Resources(pdf);
            try (PdfBoxRenderer renderer = builder(html, pdf, resources).buildPdfRenderer()) {
                SharedContext context = renderer.getSharedContext();
                context.setReplacedElementFactory(
                        stamps.factory(context.getReplacedElementFactory(), resources, renderer.getDotsPerPoint()));
                // For a family that a department's stylesheet names and we lack.
                renderer.getFontResolver()
                        .addFont(
                                supplier(Face.SERIF, resources),
                                "default",
                                400,
                                IdentValue.NORMAL,
                                true,
                                FontGroup.FINAL_FALLBACK);
                renderer.layout();
                renderer.createPDFWithoutClosing();
                // The file has no colour profile, and must not claim to be PDF/A.
                pdf.getDocumentCatalog().setMetadata(null);
                pdf.getDocumentCatalog().setMarkInfo(null);
                // Left to themselves, both of these come from the clock.
                pdf.getDocumentInformation().setCreationDate(null);
                pdf.setDocumentId((long) html.hashCode());
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                pdf.save(bytes);
                return bytes.toByteArray();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static PdfRendererBuilder builder(String html, PDDocument pdf, Resources resources) {
        PdfRendererBuilder builder = new PdfRendererBuilder()
                .usePDDocument(pdf)
                // Otherwise the standard 14 fonts are set up, which scans the system's fonts and writes a cache.
                .usePdfAConformance(PdfRendererBuilder.PdfAConformance.PDFA_2_B)
                .withProducer("Stiffness Tutor")
                .withW3cDocument(HtmlTree.parse(html), null)
                // A template may embed a picture, but nothing is fetched, from the network or from a file.
                .useExternalResourceAccessControl(
                        (address, type) -> address.startsWith("data:"),
                        ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
        for (Face face : Face.values()) {
            FontStyle style = face.italic ? FontStyle.ITALIC : FontStyle.NORMAL;
            builder.useFont(supplier(face, resources), face.family, face.bold ? 700 : 400, style, true);
        }
        return builder;
    }

    private static PDFontSupplier supplier(Face face, Resources resources) {
        return new PDFontSupplier(null) {
            @Override
            public PDFont supply() {
                return resources.font(face);
            }
        };
    }
}
