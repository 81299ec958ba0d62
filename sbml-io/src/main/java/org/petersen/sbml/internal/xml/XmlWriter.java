package org.petersen.sbml.internal.xml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.petersen.InputException;
import org.petersen.internal.Limits;

/** Writes XML for people to read. An element that holds text is written as it is; any other is laid out. */
public final class XmlWriter {
    private static final int WIDTH = 130;
    private static final Map<String, String> BUILT_IN = Map.of("", "", "xml", "http://www.w3.org/XML/1998/namespace");

    private final StringBuilder out = new StringBuilder();

    private XmlWriter() {}

    /** A whole file, with comments ahead of its root. */
    public static String write(Xml root, List<String> comments) {
        requireDepth(root, 0);
        XmlWriter writer = new XmlWriter();
        writer.out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        comments.forEach(comment -> writer.out.append(comment(comment)).append('\n'));
        writer.block(root, BUILT_IN, "");
        return writer.out.toString();
    }

    /** Refuses what could not be read again. */
    public static void requireDepth(int depth) {
        if (depth > Limits.XML_DEPTH) {
            throw new InputException("written as XML, elements would be nested more than " + Limits.XML_DEPTH
                    + " deep. Split the formula into several.");
        }
    }

    private static void requireDepth(Xml element, int depth) {
        requireDepth(depth);
        for (Xml child : element.children()) {
            requireDepth(child, depth + 1);
        }
    }

    private void block(XmlNode node, Map<String, String> outer, String indent) {
        if (out.length() > Limits.bytes(Limits.XML_MEGABYTES)) {
            throw new InputException("written as XML, this is larger than " + Limits.XML_MEGABYTES
                    + " MB, and could not be read again. Make the model smaller.");
        }
        if (!(node instanceof Xml element)
                || element.content().stream().anyMatch(XmlNode.Text.class::isInstance)
                || fits(element, outer, indent)) {
            out.append(indent);
            inline(node, outer, out);
            out.append('\n');
            return;
        }
        Map<String, String> scope = new HashMap<>(outer);
        wrap(startTag(element, scope), out.append(indent));
        if (element.content().isEmpty()) {
            out.append("/>\n");
            return;
        }
        out.append('>');
        List<XmlNode> rest = element.content();
        if (element.name().equals("apply")
                && rest.get(0) instanceof Xml operator
                && operator.content().isEmpty()) {
            inline(operator, scope, out);
            rest = rest.subList(1, rest.size());
        }
        out.append('\n');
        for (int i = 0; i < rest.size(); i++) {
            boolean section = indent.length() == 2 && i > 0 && !(rest.get(i - 1) instanceof XmlNode.Comment);
            out.append(section ? "\n" : "");
            block(rest.get(i), scope, indent + "  ");
        }
        out.append(indent)
                .append("</")
                .append(name(element.prefix(), element.name()))
                .append(">\n");
    }

    /** Short formulas, and short elements with one child, read best on one line. */
    private static boolean fits(Xml element, Map<String, String> scope, String indent) {
        boolean formula = element.namespace().endsWith("/MathML");
        if ((!formula && element.content().size() > 1) || room(element, WIDTH / 8) < 0) {
            return false;
        }
        StringBuilder line = new StringBuilder(indent);
        inline(element, scope, line);
        return line.length() <= WIDTH && line.indexOf("\n") < 0;
    }

    private static int room(Xml element, int elements) {
        int left = elements - 1;
        for (XmlNode node : element.content()) {
            if (left >= 0 && node instanceof Xml child) {
                left = room(child, left);
            }
        }
        return left;
    }

    /** A long tag that starts its line goes on in the next, under its first attribute. */
    private static void wrap(List<String> words, StringBuilder to) {
        int lineStart = to.length();
        while (lineStart > 0 && to.charAt(lineStart - 1) == ' ') {
            lineStart--;
        }
        boolean first = lineStart == 0 || to.charAt(lineStart - 1) == '\n';
        int margin = to.append(words.get(0)).length() - lineStart;
        for (int i = 1; i < words.size(); i++) {
            if (first && i > 1 && to.length() - lineStart + words.get(i).length() + 3 > WIDTH) {
                lineStart = to.append('\n').length();
                to.append(" ".repeat(margin));
            }
            to.append(' ').append(words.get(i));
        }
    }

    private static void inline(XmlNode node, Map<String, String> outer, StringBuilder to) {
        if (node instanceof XmlNode.Text text) {
            to.append(escape(text.text(), false));
        } else if (node instanceof XmlNode.Comment comment) {
            to.append(comment(comment.text()));
        } else if (node instanceof Xml element) {
            Map<String, String> scope = new HashMap<>(outer);
            wrap(startTag(element, scope), to);
            if (element.content().isEmpty()) {
                to.append("/>");
                return;
            }
            to.append('>');
            for (XmlNode child : element.content()) {
                inline(child, scope, to);
            }
            to.append("</").append(name(element.prefix(), element.name())).append('>');
        }
    }

    /** The name, declarations and attributes of an element. Adds the declarations to the scope. */
    private static List<String> startTag(Xml element, Map<String, String> scope) {
        Map<String, String> needed = new TreeMap<>(element.declarations());
        needed.put(element.prefix(), element.namespace());
        for (Xml.Attribute attribute : element.attributes()) {
            if (!attribute.namespace().isEmpty()) {
                needed.put(attribute.prefix(), attribute.namespace());
            }
        }
        List<String> words = new ArrayList<>(List.of("<" + name(element.prefix(), element.name())));
        needed.forEach((prefix, uri) -> {
            // Other tools cut an annotation out of its file, so it keeps declarations that the root repeats.
            if (!uri.equals(scope.put(prefix, uri))
                    || (!prefix.isEmpty() && element.declarations().containsKey(prefix))) {
                words.add((prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix) + "=\"" + escape(uri, true) + "\"");
            }
        });
        for (Xml.Attribute attribute : element.attributes()) {
            words.add(name(attribute.prefix(), attribute.name()) + "=\"" + escape(attribute.value(), true) + "\"");
        }
        return words;
    }

    private static String name(String prefix, String name) {
        return prefix.isEmpty() ? name : prefix + ":" + name;
    }

    private static String comment(String text) {
        return "<!--" + text.replaceAll("-(?=-|$)", "- ").replaceAll("[\\p{Cntrl}&&[^\n\t]]", " ") + "-->";
    }

    private static String escape(String text, boolean attribute) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '\r' -> escaped.append("&#13;");
                case '"' -> escaped.append(attribute ? "&quot;" : "\"");
                case '\n', '\t' -> escaped.append(attribute ? "&#" + c + ";" : Character.toString(c));
                default -> escaped.appendCodePoint(legal(c, text));
            }
        });
        return escaped.toString();
    }

    private static int legal(int c, String text) {
        if (c < ' ' || c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the text '%s' holds the character U+%04X, which XML cannot. Remove it.",
                    text.replaceAll("\\p{C}", "?"),
                    c));
        }
        return c;
    }
}
