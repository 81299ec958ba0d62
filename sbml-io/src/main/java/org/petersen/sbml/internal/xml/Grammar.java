package org.petersen.sbml.internal.xml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;

/**
 * The attributes and children that the elements of one namespace may have. It is checked in milliseconds, where a schema
 * would slow every start, and its messages are ours.
 *
 * <p>A table has an entry {@code names = attributes > children;} for each element. An attribute is {@code name:type},
 * with {@code !} if it is required. A child has {@code *} if it may repeat, and {@code #text} allows text. Either may end
 * in {@code @from-to}, the editions that have it. Names may be given as {@code parent/name}; the entry {@code *} holds
 * for all elements. A child without an entry may hold anything.
 */
public final class Grammar {
    private static final Pattern WORD = Pattern.compile("([#\\w]+)(?::([^!@]+))?([!*])?(?:@(\\d+)-(\\d+))?");
    private static final Map<String, Type> TYPES = Map.of(
            "id", new Type("[A-Za-z_][A-Za-z0-9_]*", "an id has only letters, digits and _, and starts with no digit"),
            "number",
                    new Type(
                            "[+-]?((\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?|INF)|NaN",
                            "write a number with a decimal point, as in 0.67 or 1e-7"),
            "integer", new Type("[+-]?\\d{1,9}", "write a whole number"),
            "boolean", new Type("true|false|0|1", "write true or false"),
            "symbol",
                    new Type(
                            "[^_^{}]+(_\\{[^{}]+})?(\\^\\{[^{}]+})?",
                            "write a base, then _{subscript} and ^{superscript} if any"),
            "text", new Type("(?s).+", "it must not be empty"));

    private final Map<String, Entry> entries = new HashMap<>();

    private final Predicate<String> foreign;

    private record Type(Pattern pattern, String advice) {
        Type(String pattern, String advice) {
            this(Pattern.compile(pattern), advice);
        }
    }

    private record Word(String type, boolean marked) {}

    private record Entry(Map<String, Word> attributes, Map<String, Word> children) {}

    /** Only children in the namespaces that {@code foreign} accepts may stand beside those of the table. */
    public Grammar(String table, int edition, Predicate<String> foreign) {
        this.foreign = foreign;
        String[] common = {"", ""};
        for (String line : table.strip().split(";\\s*", 0)) {
            String[] parts = line.split("[=>]", -1);
            if (parts[0].strip().equals("*")) {
                common = new String[] {parts[1], parts[2]};
            }
            Entry entry =
                    new Entry(words(common[0] + " " + parts[1], edition), words(common[1] + " " + parts[2], edition));
            list(parts[0]).forEach(name -> entries.put(name, entry));
        }
    }

    /** The words of a list that is separated by white space. */
    public static List<String> list(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+", -1));
    }

    /** Whether a text has one of the types of a table. */
    public static boolean conforms(String text, String type) {
        return Ordered.get(TYPES, type).pattern().matcher(text).matches();
    }

    private static Map<String, Word> words(String text, int edition) {
        Map<String, Word> words = new LinkedHashMap<>();
        for (String word : list(text)) {
            Matcher match = WORD.matcher(word);
            if (!match.matches()) {
                throw new IllegalArgumentException(word);
            }
            if (match.group(4) == null
                    || (Integer.parseInt(match.group(4)) <= edition && edition <= Integer.parseInt(match.group(5)))) {
                words.put(
                        match.group(1),
                        new Word(Objects.requireNonNullElse(match.group(2), ""), match.group(3) != null));
            }
        }
        return words;
    }

    public boolean allows(String element, String attribute) {
        return Ordered.get(entries, element).attributes().containsKey(attribute);
    }

    /** Refuses the first thing in an element, or below it, that the table does not allow. */
    public void check(Xml element) {
        check(element, "", "");
    }

    private void check(Xml element, String parent, String owner) {
        Entry entry = entries.getOrDefault(parent + "/" + element.name(), entries.get(element.name()));
        if (entry == null) {
            return;
        }
        String id = element.get("id");
        String what = "<" + element.name() + ">" + (id.isEmpty() ? owner : " '" + id + "'");
        checkAttributes(element, entry, what);
        if (!entry.children().containsKey("#text") && !element.text().isEmpty()) {
            throw element.error(what + " holds loose text. Remove it, or put it in notes.");
        }
        Set<String> seen = new HashSet<>();
        for (Xml child : element.children()) {
            Word word = entry.children().get(child.name());
            boolean own = child.namespace().equals(element.namespace());
            if (!own && foreign.test(child.namespace())) {
                continue;
            }
            if (word == null) {
                throw child.error(what + " cannot hold <" + child.name() + ">."
                        + Names.hint(child.name(), entry.children().keySet()));
            }
            if (!own && !child.name().equals("math")) {
                throw child.error(
                        "<" + child.name() + "> is not in the namespace of " + what + ". Correct its prefix or xmlns.");
            }
            if (!seen.add(child.name()) && !word.marked()) {
                throw child.error(what + " has a second <" + child.name() + ">. Keep one.");
            }
            if (own) {
                check(child, element.name(), id.isEmpty() ? owner : " of '" + id + "'");
            }
        }
    }

    private static void checkAttributes(Xml element, Entry entry, String what) {
        for (Xml.Attribute attribute : element.attributes()) {
            if (!attribute.namespace().isEmpty() && !attribute.namespace().equals(element.namespace())) {
                continue;
            }
            Word word = entry.attributes().get(attribute.name());
            if (word == null) {
                throw element.error(what + " cannot have the attribute '" + attribute.name() + "'."
                        + Names.hint(attribute.name(), entry.attributes().keySet()));
            }
            if (!attribute.namespace().isEmpty()) {
                throw element.error(
                        what + " has a prefix on its attribute '" + attribute.name() + "'. Remove the prefix.");
            }
            fault(attribute.value().strip(), word.type()).ifPresent(advice -> {
                throw element.error(what + " has " + attribute.name() + "=\"" + attribute.value() + "\": " + advice);
            });
        }
        entry.attributes().forEach((name, word) -> {
            if (word.marked() && element.get(name).isEmpty()) {
                throw element.error(what + " lacks the attribute '" + name + "'. Add it.");
            }
        });
    }

    /** Besides the named types there are choices, {@code a|b}, and lists of them, {@code [a|b]}. */
    private static Optional<String> fault(String value, String type) {
        Type named = TYPES.get(type);
        if (named != null && named.pattern().matcher(value).matches()) {
            boolean overflows = type.equals("number")
                    && !value.contains("N")
                    && Numbers.parse(value).isEmpty();
            return overflows ? Optional.of("the number is too large.") : Optional.empty();
        }
        if (named != null || type.isEmpty()) {
            return Optional.ofNullable(named).map(known -> known.advice() + ".");
        }
        List<String> choices = list(type.replaceAll("[\\[\\]|]", " "));
        return (type.startsWith("[") ? list(value) : List.of(value))
                .stream()
                        .filter(word -> !choices.contains(word))
                        .findFirst()
                        .map(word -> "'" + word + "' is not known." + Names.hint(word, choices));
    }
}
