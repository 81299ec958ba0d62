package org.petersen.sbml.internal.xml;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.internal.Limits;

/** Reads XML. It refuses a DTD, and with it every entity that could name another file. */
public final class XmlParser {
    private final XMLStreamReader in;
    private final Map<String, XmlNode> blanks = new HashMap<>();
    private int elements;
    private int attributes;

    private XmlParser(XMLStreamReader in) {
        this.in = in;
    }

    /** The root element, the comments outside it, and what was assumed. */
    public record Parsed(Xml root, List<String> comments, List<String> warnings) {}

    /** Reads a file's bytes. A failure names the line, but not the file. */
    public static Parsed parse(byte[] content) {
        Limits.requireSize(content.length, Limits.XML_MEGABYTES, "the XML");
        XmlText xml = XmlText.of(content);
        if (xml.text().isEmpty()) {
            throw new InputException("the file is empty.");
        }
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        // A picture in the notes is one long attribute.
        factory.setProperty("com.ctc.wstx.maxAttributeSize", Integer.MAX_VALUE);
        try {
            return new XmlParser(factory.createXMLStreamReader(new StringReader(xml.text()))).document(xml.warnings());
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    private static InputException malformed(XMLStreamException e) {
        String cause =
                String.valueOf(e.getMessage()).lines().findFirst().orElse("").replaceAll("\\.$", "");
        String place = e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber() + ": ";
        return new InputException(place + "this is not well-formed XML: " + cause + ".", e);
    }

    private Parsed document(List<String> warnings) throws XMLStreamException {
        List<String> comments = new ArrayList<>();
        List<Xml> roots = new ArrayList<>();
        while (in.hasNext()) {
            int event = in.next();
            if (event == XMLStreamConstants.DTD) {
                throw new InputException("line " + in.getLocation().getLineNumber()
                        + ": a DOCTYPE is not accepted, since its entities could read other files. Remove it.");
            } else if (isRemark(event)) {
                count();
                comments.add(remark());
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                roots.add(element(0));
            }
        }
        return new Parsed(roots.get(0), comments, warnings);
    }

    private Xml element(int depth) throws XMLStreamException {
        Xml start = start();
        if (depth > Limits.XML_DEPTH) {
            throw start.error(
                    "elements are nested more than " + Limits.XML_DEPTH + " deep. Split the formula into several.");
        }
        attributes += start.attributes().size() + start.declarations().size();
        if (attributes > Limits.XML_ATTRIBUTES) {
            throw tooMany(Limits.XML_ATTRIBUTES + " attributes");
        }
        List<XmlNode> content = new ArrayList<>();
        for (int event = in.next(); event != XMLStreamConstants.END_ELEMENT; event = in.next()) {
            if (event == XMLStreamConstants.START_ELEMENT || isRemark(event)) {
                count();
            }
            if (event == XMLStreamConstants.START_ELEMENT) {
                content.add(element(depth + 1));
            } else if (isRemark(event)) {
                content.add(new XmlNode.Comment(remark()));
            } else if (in.hasText()) {
                // Half of all nodes are the same few runs of indentation.
                content.add(
                        in.isWhiteSpace()
                                ? blanks.computeIfAbsent(in.getText(), XmlNode.Text::new)
                                : new XmlNode.Text(in.getText()));
            }
        }
        return start.withContent(content);
    }

    private void count() {
        if (++elements > Limits.XML_ELEMENTS) {
            throw tooMany(Limits.XML_ELEMENTS + " elements");
        }
    }

    private InputException tooMany(String limit) {
        return new InputException("line " + in.getLocation().getLineNumber() + ": the XML has more than " + limit
                + ", the most that Petersen reads. Take out what is not needed.");
    }

    private static boolean isRemark(int event) {
        return event == XMLStreamConstants.COMMENT || event == XMLStreamConstants.PROCESSING_INSTRUCTION;
    }

    /** A processing instruction is kept as a comment, which may not hold two hyphens in a row. */
    private String remark() {
        return in.getEventType() == XMLStreamConstants.COMMENT
                ? in.getText()
                : ("?" + in.getPITarget() + " " + text(in.getPIData()) + "?").replaceAll("-(?=-)", "- ");
    }

    private Xml start() {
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
