package org.petersen.sbml.internal.xml;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.internal.Limits;

/** Reads XML. It refuses a DTD, and with it every entity that could name another file. */
public final class XmlParser {
    private static final Pattern LATE_DECLARATION =
            Pattern.compile("\\A((?:\\xEF\\xBB\\xBF)?)(\\s+)(<\\?xml\\s[^>]*>)");

    private XmlParser() {}

    /** The root element, and the comments outside it. */
    public record Parsed(Xml root, List<String> comments) {}

    /** Reads a file's bytes. A failure names the line, but not the file. */
    public static Parsed parse(byte[] content) {
        String bytes = new String(content, StandardCharsets.ISO_8859_1);
        if (bytes.isBlank()) {
            throw new InputException("the file is empty.");
        }
        // Pasted text often has blank lines ahead of its declaration. They move behind it, so that lines keep their
        // numbers.
        byte[] xml = LATE_DECLARATION.matcher(bytes).replaceFirst("$1$3$2").getBytes(StandardCharsets.ISO_8859_1);
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        try {
            return document(factory.createXMLStreamReader(new ByteArrayInputStream(xml)));
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    private static InputException malformed(XMLStreamException e) {
        String cause =
                String.valueOf(e.getMessage()).lines().findFirst().orElse("").replaceAll("\\.$", "");
        if (e.getCause() instanceof IOException) {
            return new InputException(
                    "the text is not in the encoding that its first line declares (" + cause + "). Save it as UTF-8.",
                    e);
        }
        String place = e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber() + ": ";
        return new InputException(place + "this is not well-formed XML: " + cause + ".", e);
    }

    private static Parsed document(XMLStreamReader in) throws XMLStreamException {
        List<String> comments = new ArrayList<>();
        List<Xml> roots = new ArrayList<>();
        while (in.hasNext()) {
            int event = in.next();
            if (event == XMLStreamConstants.DTD) {
                throw new InputException("line " + in.getLocation().getLineNumber()
                        + ": a DOCTYPE is not accepted, since its entities could read other files. Remove it.");
            } else if (isRemark(event)) {
                comments.add(remark(in));
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                roots.add(element(in, 0));
            }
        }
        return new Parsed(roots.get(0), comments);
    }

    private static Xml element(XMLStreamReader in, int depth) throws XMLStreamException {
        Xml start = start(in);
        if (depth > Limits.XML_DEPTH) {
            throw start.error(
                    "elements are nested more than " + Limits.XML_DEPTH + " deep. Split the formula into several.");
        }
        List<XmlNode> content = new ArrayList<>();
        for (int event = in.next(); event != XMLStreamConstants.END_ELEMENT; event = in.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                content.add(element(in, depth + 1));
            } else if (isRemark(event)) {
                content.add(new XmlNode.Comment(remark(in)));
            } else if (in.hasText()) {
                content.add(new XmlNode.Text(in.getText()));
            }
        }
        return start.withContent(content);
    }

    private static boolean isRemark(int event) {
        return event == XMLStreamConstants.COMMENT || event == XMLStreamConstants.PROCESSING_INSTRUCTION;
    }

    /** A processing instruction is kept as a comment, which may not hold two hyphens in a row. */
    private static String remark(XMLStreamReader in) {
        return in.getEventType() == XMLStreamConstants.COMMENT
                ? in.getText()
                : ("?" + in.getPITarget() + " " + text(in.getPIData()) + "?").replaceAll("-(?=-)", "- ");
    }

    private static Xml start(XMLStreamReader in) {
        Map<String, String> declarations = new LinkedHashMap<>();
        for (int i = 0; i < in.getNamespaceCount(); i++) {
            declarations.put(text(in.getNamespacePrefix(i)), text(in.getNamespaceURI(i)));
        }
        List<Xml.Attribute> attributes = new ArrayList<>();
        for (int i = 0; i < in.getAttributeCount(); i++) {
            attributes.add(new Xml.Attribute(
                    text(in.getAttributeNamespace(i)),
                    text(in.getAttributePrefix(i)),
                    in.getAttributeLocalName(i),
                    in.getAttributeValue(i)));
        }
        return new Xml(
                text(in.getNamespaceURI()),
                text(in.getPrefix()),
                in.getLocalName(),
                declarations,
                attributes,
                List.of(),
                in.getLocation().getLineNumber());
    }

    private static String text(@Nullable String value) {
        return value == null ? "" : value;
    }
}
