package org.petersen.sbml.internal.archive;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.sbml.internal.xml.XmlNode;

/**
 * What an XPath of SED-ML points at. Petersen follows names, positions and tests of attributes, which is all that tools
 * write. It pays no heed to prefixes, since many files bind them to another level of SBML than the model has.
 *
 * @param path the elements from the root down
 * @param attribute empty if the target is the element itself
 */
record XPathTarget(List<Xml> path, String attribute) {
    private static final String TEST =
            "\\[(?:\\s*(\\d{1,6})|\\s*@(?:\\w+:)?(\\w+)\\s*=\\s*(?:'([^']*)'|\"([^\"]*)\"))\\s*]";
    private static final Pattern STEP =
            Pattern.compile("(//|/descendant::|/)(?:[\\w.-]+:)?(\\w+|\\*)((?:" + TEST + "){0,9})");
    private static final Pattern ATTRIBUTE = Pattern.compile("(?:/@(?:\\w+:)?(\\w+))?");

    static XPathTarget of(String xpath, Xml root) {
        List<List<Xml>> found = List.of(List.of(Xml.of("", "document").add(root)));
        Matcher step = STEP.matcher(xpath);
        int end = 0;
        while (step.region(end, xpath.length()).lookingAt()) {
            found = found.stream()
                    .flatMap(path -> follow(path, step).stream())
                    .limit(100_000)
                    .toList();
            end = step.end();
        }
        Matcher rest = ATTRIBUTE.matcher(xpath.substring(end));
        if (end == 0 || !rest.matches()) {
            throw new InputException("Petersen does not follow the XPath " + xpath + ".");
        }
        if (found.size() != 1) {
            throw new InputException(
                    "the target " + xpath + " matches " + found.size() + " elements of the model, not one.");
        }
        return new XPathTarget(
                found.get(0).subList(1, found.get(0).size()), Objects.requireNonNullElse(rest.group(1), ""));
    }

    private static List<List<Xml>> follow(List<Xml> path, Matcher step) {
        List<Xml> children = path.get(path.size() - 1).children();
        List<Xml> chosen = children.stream()
                .filter(child -> step.group(2).equals("*") || step.group(2).equals(child.name()))
                .toList();
        for (Matcher test = Pattern.compile(TEST).matcher(step.group(3)); test.find(); ) {
            chosen = passing(chosen, test);
        }
        List<List<Xml>> found = new ArrayList<>();
        chosen.forEach(child -> found.add(below(path, child)));
        if (!step.group(1).equals("/")) {
            children.forEach(child -> found.addAll(follow(below(path, child), step)));
        }
        return found;
    }

    private static List<Xml> passing(List<Xml> elements, Matcher test) {
        if (test.group(1) != null) {
            int position = Integer.parseInt(test.group(1));
            return position < 1 || position > elements.size() ? List.of() : List.of(elements.get(position - 1));
        }
        String value = Objects.requireNonNullElse(test.group(3), test.group(4));
        return elements.stream()
                .filter(element -> element.attributes().stream()
                        .anyMatch(
                                a -> a.name().equals(test.group(2)) && a.value().equals(value)))
                .toList();
    }

    private static List<Xml> below(List<Xml> path, Xml child) {
        return Stream.concat(path.stream(), Stream.of(child)).toList();
    }

    Xml element() {
        return path.get(path.size() - 1);
    }

    /** Level 1 has names where later levels have ids. */
    static String id(Xml element) {
        return element.get("id").isEmpty() ? element.get("name") : element.get("id");
    }

    /** The root of a document in which another element stands here. */
    Xml replacedBy(Xml element) {
        Xml changed = element;
        for (int depth = path.size() - 2; depth >= 0; depth--) {
            List<XmlNode> content = new ArrayList<>(path.get(depth).content());
            content.set(content.indexOf(path.get(depth + 1)), changed);
            changed = path.get(depth).withContent(content);
        }
        return changed;
    }
}
