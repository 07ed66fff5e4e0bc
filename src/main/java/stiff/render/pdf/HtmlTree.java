package stiff.render.pdf;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.attoparser.ParseException;
import org.attoparser.config.ParseConfiguration;
import org.attoparser.simple.AbstractSimpleMarkupHandler;
import org.attoparser.simple.SimpleMarkupParser;
import org.jspecify.annotations.Nullable;
import org.unbescape.html.HtmlEscape;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Reads HTML into the tree that openhtmltopdf lays out, as leniently as Thymeleaf read the templates. Characters that
 * the text fonts lack are put in spans of a fallback font, which is then loaded only when it is needed.
 */
final class HtmlTree extends AbstractSimpleMarkupHandler {
    private static final String XHTML = "http://www.w3.org/1999/xhtml";
    private static final Pattern NAME = Pattern.compile("[a-zA-Z][a-zA-Z0-9-]*");

    private final Document document;
    private Node parent;

    private HtmlTree(Document document) {
        this.document = document;
        parent = document;
        // A template may hold more than one element at its top level, or text.
        document.setStrictErrorChecking(false);
    }

    static Document parse(String html) {
        try {
            HtmlTree tree = new HtmlTree(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            new SimpleMarkupParser(ParseConfiguration.htmlConfiguration()).parse(html, tree);
            return tree.document;
        } catch (ParseException | ParserConfigurationException e) {
            throw new IllegalStateException("the page's HTML cannot be read", e);
        }
    }

    @Override
    public void handleOpenElement(String name, @Nullable Map<String, String> attributes, int line, int column) {
        parent = add(name, attributes);
    }

    @Override
    public void handleStandaloneElement(
            String name, @Nullable Map<String, String> attributes, boolean minimized, int line, int column) {
        add(name, attributes);
    }

    @Override
    public void handleCloseElement(String name, int line, int column) {
        parent = parent.getParentNode();
    }

    @Override
    public void handleAutoCloseElement(String name, int line, int column) {
        handleCloseElement(name, line, column);
    }

    @Override
    public void handleText(char[] buffer, int offset, int length, int line, int column) {
        if (!(parent instanceof Element element)) {
            return;
        }
        String source = new String(buffer, offset, length);
        String text = element.getTagName().equals("style") ? source : HtmlEscape.unescapeHtml(source);
        if (element.getTagName().equals("style") || element.getTagName().equals("title")) {
            element.appendChild(document.createTextNode(text));
            return;
        }
        for (TextRun run : TextRun.of(text.replace("\r", "").replace('\t', ' '), Face.SERIF)) {
            Node holder = run.face().isFallback() ? fallbackHolder(run.face()) : textHolder(run.text());
            holder.appendChild(document.createTextNode(run.text()));
        }
    }

    private Node fallbackHolder(Face face) {
        return add("span", Map.of("class", face.name().toLowerCase(Locale.ROOT).replace('_', '-')));
    }

    // An element's own text is painted before its children's, which would jumble what a reader copies.
    private Node textHolder(String text) {
        return parent.getLastChild() instanceof Element && !text.isBlank() ? add("span", null) : parent;
    }

    private Element add(String name, @Nullable Map<String, String> attributes) {
        Element element =
                document.createElementNS(XHTML, NAME.matcher(name).matches() ? name.toLowerCase(Locale.ROOT) : "span");
        if (attributes != null) {
            attributes.forEach((key, value) -> element.setAttribute(key, HtmlEscape.unescapeHtml(value)));
        }
        parent.appendChild(element);
        return element;
    }
}
