package org.petersen.html.internal;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.xml.transform.Source;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.internal.UserFiles;
import org.petersen.sbml.internal.xml.XmlText;

/** A user's own CSS and XSLT, and how they are laid over ours. */
final class Overrides {
    private static final String OURS = "petersen:/";

    private final List<Path> xslt = new ArrayList<>();
    private final StringBuilder css = new StringBuilder();

    Overrides(List<Path> files) {
        for (Path file : files) {
            String name = file.toString().toLowerCase(Locale.ROOT);
            byte[] bytes = UserFiles.read(file);
            if (name.endsWith(".css")) {
                css.append(css(bytes, file)).append('\n');
            } else if (name.endsWith(".xsl") || name.endsWith(".xslt")) {
                xslt.add(file);
            } else {
                throw new InputException(file + ": a stylesheet is CSS or XSLT. End its name in .css or .xsl.");
            }
        }
    }

    /** Windows also saves UTF-16, whose rules would have no effect if they were taken for UTF-8. */
    private static String css(byte[] bytes, Path file) {
        boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe;
        String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        if (text.indexOf(0) >= 0) {
            throw new InputException(file + ": this is not text in UTF-8. Save the file as UTF-8.");
        }
        return text.replace("\uFEFF", "");
    }

    String css() {
        return css.toString();
    }

    boolean hasXslt() {
        return !xslt.isEmpty();
    }

    /** A stylesheet that imports ours for a kind of page, and then the user's, which so take precedence. */
    Source entry(String kind) {
        String imports = xslt.stream()
                .map(file -> "<import href=\"" + uri(file).replace("&", "&amp;") + "\"/>")
                .collect(Collectors.joining());
        String text = "<stylesheet version='3.0' xmlns='http://www.w3.org/1999/XSL/Transform'>"
                + "<param name='kind' static='yes' select=\"'" + kind + "'\"/>"
                + "<import href='" + kind + ".xsl'/>" + imports + "</stylesheet>";
        return Saxon.source(text, OURS + "entry");
    }

    /** What a stylesheet includes: a resource of ours, or a local file. */
    Source resolve(String uri) {
        if (uri.startsWith(OURS)) {
            String name = uri.substring(OURS.length());
            return Saxon.source(
                    Assets.resource(name)
                            .orElseThrow(() -> new InputException(uri + ": Petersen has no such stylesheet.")),
                    uri);
        }
        if (!isLocal(uri)) {
            throw new InputException(uri + ": a stylesheet can include only local files. Copy it beside yours.");
        }
        Path file = Path.of(URI.create(uri));
        byte[] bytes = UserFiles.read(file);
        try {
            return Saxon.source(XmlText.of(bytes).text(), uri);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    /** With a user's XSLT in play the fault is theirs to mend, wherever it shows. */
    RuntimeException failure(@Nullable String uri, int line, Exception cause) {
        for (Throwable inner = cause; inner != null; inner = inner.getCause()) {
            if (inner instanceof InputException input) {
                return input;
            }
            if (inner instanceof XPathException.StackOverflow && xslt.isEmpty()) {
                return new InputException("a formula is nested too deeply for a page. Split it into several.", cause);
            }
        }
        String what = String.valueOf(cause.getMessage()).strip().replaceAll("\\s+", " ");
        if (what.contains("DOCTYPE is disallowed")) {
            what = "a DOCTYPE is not accepted, since its entities could read other files. Remove it.";
        }
        String place = line > 0 ? ", line " + line : "";
        if (xslt.isEmpty()) {
            return new IllegalStateException(uri + place + ": " + what, cause);
        }
        String where = uri != null && isLocal(uri)
                ? Path.of(URI.create(uri)) + place
                : xslt.get(xslt.size() - 1).toString();
        return new InputException(where + ": the stylesheet fails: " + what.replaceFirst("\\.?$", "."), cause);
    }

    private static boolean isLocal(String uri) {
        return uri.matches("file:(///|/)[^/\\\\?#][^?#]*");
    }

    private static String uri(Path file) {
        return file.toAbsolutePath().normalize().toUri().toString();
    }
}
