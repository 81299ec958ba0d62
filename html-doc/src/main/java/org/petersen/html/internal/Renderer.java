package org.petersen.html.internal;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.Serializer;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;

/**
 * Makes pages. A kind of page, such as {@code model}, is the template of that name in {@code model.xsl}, with the style
 * of {@code style.css} and, where they exist, {@code model.css} and {@code model.js}. A kind is compiled when first
 * needed, so that no page pays for the others.
 */
public final class Renderer {
    public static final Renderer STANDARD = new Renderer(List.of());

    private final Overrides overrides;
    private final Map<String, Supplier<XsltExecutable>> compilations = new ConcurrentHashMap<>();

    public Renderer(List<Path> stylesheets) {
        overrides = new Overrides(stylesheets);
    }

    /** Starts to compile on another thread, while the caller reads and checks. */
    public void prepare(String kind) {
        compilations.computeIfAbsent(kind, key -> Compilation.start(key, overrides));
    }

    /** A whole page from a {@code report} element alone. */
    public String page(String kind, Tag report) {
        return page(kind, content(kind, Map.of("report", Saxon.node(report))));
    }

    /** What the template of a kind makes of these stylesheet parameters. */
    public XdmValue content(String kind, Map<String, XdmValue> parameters) {
        return call(kind, kind, parameters, Map.of());
    }

    /** Content in its frame, as HTML that is also well-formed XML. */
    public String page(String kind, XdmValue content) {
        Assets assets = Assets.of(kind, overrides.css());
        XdmValue page =
                call(kind, "page", Map.of(), Map.of("content", content, "policy", new XdmAtomicValue(assets.policy())));
        if (overrides.hasXslt()) {
            page = call(kind, "finish", Map.of(), Map.of("page", page));
        }
        StringWriter text = new StringWriter();
        Serializer serializer = Saxon.PROCESSOR.newSerializer(text);
        serializer.setOutputProperty(Serializer.Property.METHOD, "xhtml");
        serializer.setOutputProperty(Serializer.Property.HTML_VERSION, "5");
        serializer.setOutputProperty(Serializer.Property.INDENT, "no");
        serializer.setOutputProperty(Serializer.Property.OMIT_XML_DECLARATION, "yes");
        serializer.setOutputProperty(Serializer.Property.INCLUDE_CONTENT_TYPE, "no");
        try {
            serializer.serializeXdmValue(page);
        } catch (SaxonApiException e) {
            throw overrides.failure(e.getSystemId(), e.getLineNumber(), e);
        }
        return assets.insertInto(text.toString()) + "\n";
    }

    private XdmValue call(String kind, String template, Map<String, XdmValue> global, Map<String, XdmValue> local) {
        XsltExecutable executable = compiled(kind);
        try {
            Xslt30Transformer transformer = executable.load30();
            transformer.setErrorReporter(error -> {}); // The exception carries it.
            transformer.setMessageHandler(message -> {});
            transformer.setStylesheetParameters(named(global));
            transformer.setInitialTemplateParameters(named(local), false);
            return transformer.callTemplate(new QName(template));
        } catch (SaxonApiException e) {
            throw overrides.failure(e.getSystemId(), e.getLineNumber(), e);
        }
    }

    private XsltExecutable compiled(String kind) {
        prepare(kind);
        return Objects.requireNonNull(compilations.get(kind)).get();
    }

    private static Map<QName, XdmValue> named(Map<String, XdmValue> values) {
        Map<QName, XdmValue> named = new HashMap<>();
        values.forEach((name, value) -> named.put(new QName(name), value));
        return named;
    }
}
