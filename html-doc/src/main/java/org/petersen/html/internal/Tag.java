package org.petersen.html.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.Saplings;
import org.petersen.internal.Numbers;

/** An element of the report XML that the stylesheets read, while it is being built. */
public final class Tag {
    private static final int DIGITS = 10;
    /** What XML cannot hold, but a file's name or a JSON string can. */
    private static final Pattern ILLEGAL = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\t\\n\\r]]");

    private final String name;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Tag> children = new ArrayList<>();
    private String text = "";

    public Tag(String name) {
        this.name = name;
    }

    public Tag set(String attribute, String value) {
        attributes.put(attribute, legal(value));
        return this;
    }

    /** With digits to spare, since the stylesheets round. */
    public Tag set(String attribute, double value) {
        return set(attribute, Numbers.rounded(value, DIGITS));
    }

    public Tag text(String value) {
        text = legal(value);
        return this;
    }

    /** Adds a child, and returns the child. */
    public Tag add(String child) {
        return add(new Tag(child));
    }

    public Tag add(Tag child) {
        children.add(child);
        return child;
    }

    public Tag addAll(List<Tag> more) {
        children.addAll(more);
        return this;
    }

    SaplingElement element() {
        SaplingElement element = children.isEmpty()
                ? Saplings.elem(name).withText(text)
                : Saplings.elem(name)
                        .withChild(children.stream().map(Tag::element).toArray(SaplingElement[]::new));
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            element = element.withAttr(attribute.getKey(), attribute.getValue());
        }
        return element;
    }

    private static String legal(String value) {
        return ILLEGAL.matcher(value).replaceAll("\uFFFD");
    }
}
