package org.petersen.html.internal;

import java.io.StringReader;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.Source;
import javax.xml.transform.sax.SAXSource;
import net.sf.saxon.Configuration;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.trans.XPathException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** The one processor, which reads nothing but what it is handed, and the XML that it is handed. */
public final class Saxon {
    static final Processor PROCESSOR = processor();

    private Saxon() {}

    public static XdmNode node(Tag tag) {
        try {
            return tag.element().toXdmNode(PROCESSOR);
        } catch (SaxonApiException e) {
            throw new IllegalStateException("the report for a page cannot be built", e);
        }
    }

    /** A document that Petersen wrote itself. */
    public static XdmNode parse(String xml) {
        try {
            return PROCESSOR.newDocumentBuilder().build(source(xml, "petersen:/item.xml"));
        } catch (SaxonApiException e) {
            throw new IllegalStateException("the SBML written for a page cannot be read back", e);
        }
    }

    static Source source(String xml, String uri) {
        InputSource input = new InputSource(new StringReader(xml));
        input.setSystemId(uri);
        return source(input);
    }

    /** XML without a DTD, and so without entities. */
    private static Source source(InputSource input) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            return new SAXSource(factory.newSAXParser().getXMLReader(), input);
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's XML parser cannot be set up", e);
        }
    }

    private static Processor processor() {
        Processor processor = new Processor(false);
        processor.setConfigurationProperty(Feature.ALLOWED_PROTOCOLS, "");
        processor.setConfigurationProperty(Feature.ALLOW_EXTERNAL_FUNCTIONS, false);
        Configuration configuration = processor.getUnderlyingConfiguration();
        configuration.setErrorReporterFactory(any -> error -> {});
        configuration.setResourceResolver(request -> {
            throw refusal(request.uri);
        });
        configuration.setUnparsedTextURIResolver((uri, encoding, any, fallback) -> {
            throw refusal(uri);
        });
        configuration.setCollectionFinder((context, uri) -> {
            throw refusal(uri);
        });
        return processor;
    }

    private static XPathException refusal(Object uri) {
        return new XPathException("it may not read " + uri + ". Put the content into the stylesheet.");
    }
}
