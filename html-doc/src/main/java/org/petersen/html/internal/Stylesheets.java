package org.petersen.html.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.Source;
import javax.xml.transform.sax.SAXSource;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.Serializer;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Runs the stylesheets, which are compiled once. They can read nothing but what they are handed. */
public final class Stylesheets {
    /** The template of a balance report, which has no definitions for symbols to link to. */
    public static final String REPORT = "report";

    static final Processor PROCESSOR = new Processor(false);

    private static final XsltExecutable COMPILED = compile();

    private Stylesheets() {}

    /** The content that a template makes of one item. */
    public static XdmItem item(String template, String sbml, XdmNode report) {
        try {
            XdmNode document = PROCESSOR.newDocumentBuilder().build(source(sbml, "item.xml"));
            XdmValue linked = new XdmAtomicValue(!template.equals(REPORT));
            return call(template, Map.of("sbml", document, "report", report, "linked", linked), Map.of());
        } catch (SaxonApiException e) {
            throw new IllegalStateException("the SBML written for a page cannot be read back", e);
        }
    }

    public static XdmItem index(List<XdmNode> reports) {
        return call("index", Map.of(), Map.of("reports", new XdmValue(reports)));
    }

    /** A whole page, as HTML that is also well-formed XML. */
    public static String page(List<XdmItem> content) {
        XdmValue style = new XdmAtomicValue(resource("style.css"));
        XdmItem page = call("page", Map.of(), Map.of("content", new XdmValue(content), "style", style));
        StringWriter text = new StringWriter();
        Serializer serializer = PROCESSOR.newSerializer(text);
        serializer.setOutputProperty(Serializer.Property.METHOD, "xhtml");
        serializer.setOutputProperty(Serializer.Property.HTML_VERSION, "5");
        serializer.setOutputProperty(Serializer.Property.INDENT, "no");
        serializer.setOutputProperty(Serializer.Property.OMIT_XML_DECLARATION, "yes");
        serializer.setOutputProperty(Serializer.Property.INCLUDE_CONTENT_TYPE, "no");
        try {
            serializer.serializeXdmValue(page);
        } catch (SaxonApiException e) {
            throw new IllegalStateException("a page cannot be serialized", e);
        }
        return text + "\n";
    }

    private static XdmItem call(String template, Map<String, XdmValue> global, Map<String, XdmValue> local) {
        try {
            Xslt30Transformer transformer = COMPILED.load30();
            transformer.setErrorReporter(error -> {}); // The exception carries it.
            transformer.setStylesheetParameters(named(global));
            transformer.setInitialTemplateParameters(named(local), false);
            return transformer.callTemplate(new QName(template)).itemAt(0);
        } catch (SaxonApiException e) {
            throw new IllegalStateException(e.getSystemId() + ", line " + e.getLineNumber() + ": " + e.getMessage(), e);
        }
    }

    private static Map<QName, XdmValue> named(Map<String, XdmValue> values) {
        Map<QName, XdmValue> named = new HashMap<>();
        values.forEach((name, value) -> named.put(new QName(name), value));
        return named;
    }

    private static XsltExecutable compile() {
        PROCESSOR.setConfigurationProperty(Feature.ALLOWED_PROTOCOLS, "");
        PROCESSOR.setConfigurationProperty(Feature.ALLOW_EXTERNAL_FUNCTIONS, false);
        XsltCompiler compiler = PROCESSOR.newXsltCompiler();
        compiler.setResourceResolver(request -> source(resource(request.relativeUri), request.relativeUri));
        StringBuilder errors = new StringBuilder();
        compiler.setErrorReporter(
                error -> errors.append("\n" + error.getLocation().getSystemId() + ", line "
                        + error.getLocation().getLineNumber() + ": " + error.getMessage()));
        try {
            return compiler.compile(source(resource("main.xsl"), "main.xsl"));
        } catch (SaxonApiException e) {
            throw new IllegalStateException("the stylesheets do not compile:" + errors, e);
        }
    }

    /** XML without a DTD, and so without entities. */
    private static Source source(String xml, String name) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            InputSource input = new InputSource(new StringReader(xml));
            input.setSystemId("petersen:/" + name);
            return new SAXSource(factory.newSAXParser().getXMLReader(), input);
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's XML parser cannot be set up", e);
        }
    }

    private static String resource(String name) {
        try (InputStream in = Stylesheets.class.getResourceAsStream("/org/petersen/html/" + name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
