package org.petersen.exchange.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.internal.Limits;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;

/** A JSON value that knows where it was written, so that a message can name the place even after files are merged. */
public final class Json {
    private static final int LONGEST = 1000;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNameLength(LONGEST)
                    .maxNumberLength(LONGEST)
                    .build())
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    private final String source;
    private final int line;
    private final @Nullable Json parent;
    private final String key;
    private final JsonToken kind;
    private final String text;
    private final Map<String, Json> members = new LinkedHashMap<>();

    private int values = 1;

    private Json(String source, int line, @Nullable Json parent, String key, JsonToken kind, String text) {
        this.source = source;
        this.line = line;
        this.parent = parent;
        this.key = key;
        this.kind = kind;
        this.text = text;
    }

    public static Json parse(byte[] content, String source) {
        Limits.requireSize(content.length, Limits.JSON_MEGABYTES, source + ": the file");
        String text = Text.decode(content, source);
        try (JsonParser parser = FACTORY.createParser(text)) {
            if (parser.nextToken() == null) {
                throw new InputException(source + ": the file is empty.");
            }
            int[] count = {0};
            Json root = read(parser, source, null, "", count);
            root.values = count[0];
            if (parser.nextToken() != null) {
                throw new InputException(
                        source + ", line " + parser.currentLocation().getLineNr()
                                + ": there is more after the closing bracket. Check the brackets.");
            }
            return root;
        } catch (StreamConstraintsException e) {
            throw new InputException(
                    source + ": a key or a number in it is longer than the " + LONGEST
                            + " characters that Petersen reads. Shorten it.",
                    e);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String cause = e.getOriginalMessage()
                    .replaceAll(
                            "(?s) ?\\((start marker|for \\w+ starting) at .*| \\(code \\d+[^)]*\\)|: enable `.*", "");
            throw new InputException(
                    source + (at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr())
                            + ": this is not valid JSON. " + cause + "." + hint(text, at),
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For what word processors, chats and decimal commas do to JSON. */
    private static String hint(String text, @Nullable JsonLocation at) {
        String line = at == null
                ? ""
                : text.lines().skip(Math.max(0, at.getLineNr() - 1)).findFirst().orElse("");
        String bare = line.replaceAll("\"[^\"]*+\"", "");
        if (Pattern.compile("[\u201c\u201d\u201e']").matcher(bare).find()) {
            return " Use plain double quotation marks.";
        }
        if (bare.indexOf('\u00a0') >= 0) {
            return " The line has a no-break space. Type a plain one.";
        }
        if (Pattern.compile(":\\s*+-?\\d++,\\d").matcher(bare).find()) {
            return " Write numbers with a decimal point.";
        }
        return line.contains("\\") ? " Write a path with / between its folders." : "";
    }

    private static Json read(JsonParser parser, String source, @Nullable Json parent, String name, int[] count)
            throws IOException {
        Limits.requireCount(++count[0], Limits.JSON_VALUES, source, "values");
        Limits.requireCount(
                parser.getParsingContext().getNestingDepth(), Limits.JSON_DEPTH, source, "brackets inside each other");
        Json value = new Json(
                source,
                parser.currentTokenLocation().getLineNr(),
                parent,
                name,
                parser.currentToken(),
                parser.getText());
        while (value.kind.isStructStart() && !parser.nextToken().isStructEnd()) {
            String key = value.isObject() ? parser.currentName() : String.valueOf(value.members.size() + 1);
            if (value.isObject()) {
                parser.nextToken();
            }
            Json member = read(parser, source, value, key, count);
            if (value.members.put(key, member) != null) {
                throw member.error("this key stands twice. Remove one of them.");
            }
        }
        return value;
    }

    /** This value laid over another, as in RFC 7386: objects merge, {@code null} removes, and all else replaces. */
    public Json over(Json base) {
        if (!isObject() || !base.isObject()) {
            return this;
        }
        Json merged = new Json(source, line, parent, key, kind, text);
        merged.members.putAll(base.members);
        members.forEach((key, member) -> {
            if (member.kind == JsonToken.VALUE_NULL && base.members.containsKey(key)) {
                merged.members.remove(key);
            } else {
                merged.members.merge(key, member, (old, fresh) -> fresh.over(old));
            }
        });
        return merged;
    }

    /** How many values the file holds, if this is all of it. */
    public int values() {
        return values;
    }

    /** The file that this value stands in. */
    public String source() {
        return source;
    }

    public boolean isObject() {
        return kind == JsonToken.START_OBJECT;
    }

    public boolean isArray() {
        return kind == JsonToken.START_ARRAY;
    }

    public boolean isText() {
        return kind == JsonToken.VALUE_STRING;
    }

    public Map<String, Json> members() {
        expect(isObject(), "an object in braces");
        return Collections.unmodifiableMap(members);
    }

    /** The items of an array. Any other value is a list of one. */
    public List<Json> items() {
        return isArray() ? List.copyOf(members.values()) : List.of(this);
    }

    public Optional<Json> find(String key) {
        return Optional.ofNullable(members().get(key));
    }

    public Json get(String key) {
        return find(key).orElseThrow(() -> error("'" + key + "' is missing. Add it."));
    }

    /** The members of the object under a key; none if there is no such key. */
    public Map<String, Json> members(String key) {
        return find(key).map(Json::members).orElse(Map.of());
    }

    /** The texts under a key: one, a list, or none. */
    public List<String> texts(String key) {
        return find(key).stream()
                .flatMap(value -> value.items().stream())
                .map(Json::text)
                .toList();
    }

    public void allowOnly(Collection<String> keys) {
        members().forEach((key, member) -> {
            if (!keys.contains(key)) {
                throw member.error("the key '" + key + "' is not known here." + Names.hint(key, keys));
            }
        });
    }

    public String text() {
        expect(isText(), "text in quotation marks");
        return text;
    }

    public double number() {
        OptionalDouble number = kind.isNumeric() ? Numbers.parse(text) : OptionalDouble.empty();
        expect(number.isPresent(), "a number");
        return number.orElseThrow();
    }

    public InputException error(String message) {
        return new InputException(place() + ": " + message);
    }

    /** Works with this value, and puts its place in front of any fault that is found. */
    public <T> T locate(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.at(place());
        }
    }

    /** A text, a number, true or false, as it is written. */
    public String literal() {
        expect(kind.isScalarValue() && kind != JsonToken.VALUE_NULL, "a text, a number, true or false");
        return text;
    }

    public String place() {
        return source + ", line " + line + (parent == null ? "" : ", " + path());
    }

    private String path() {
        return parent == null || parent.parent == null ? key : parent.path() + "." + key;
    }

    private void expect(boolean holds, String expected) {
        if (!holds) {
            String found = isObject() ? "an object" : isArray() ? "a list" : isText() ? '"' + text + '"' : text;
            throw error("this is " + found + ", but must be " + expected + ".");
        }
    }
}
