package org.petersen.exchange.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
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
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;

/** A JSON value that knows where it was written, so that a message can name the place even after files are merged. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    private final String source;
    private final int line;
    private final String path;
    private final JsonToken kind;
    private final String text;
    private final Map<String, Json> members = new LinkedHashMap<>();

    private Json(String source, int line, String path, JsonToken kind, String text) {
        this.source = source;
        this.line = line;
        this.path = path;
        this.kind = kind;
        this.text = text;
    }

    public static Json parse(byte[] content, String source) {
        try (JsonParser parser = FACTORY.createParser(Text.decode(content, source))) {
            if (parser.nextToken() == null) {
                throw new InputException(source + ": the file is empty.");
            }
            Json root = read(parser, source, "");
            if (parser.nextToken() != null) {
                throw new InputException(
                        source + ", line " + parser.currentLocation().getLineNr()
                                + ": there is more after the closing bracket. Check the brackets.");
            }
            return root;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String cause = e.getOriginalMessage()
                    .replaceAll(
                            "(?s) ?\\((start marker|for \\w+ starting) at .*| \\(code \\d+[^)]*\\)|: enable `.*", "");
            throw new InputException(
                    source + (at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr())
                            + ": this is not valid JSON. " + cause + ".",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Json read(JsonParser parser, String source, String path) throws IOException {
        Json value = new Json(
                source, parser.currentTokenLocation().getLineNr(), path, parser.currentToken(), parser.getText());
        while (value.kind.isStructStart() && !parser.nextToken().isStructEnd()) {
            String key = value.isObject() ? parser.currentName() : String.valueOf(value.members.size() + 1);
            if (value.isObject()) {
                parser.nextToken();
            }
            Json member = read(parser, source, path.isEmpty() ? key : path + "." + key);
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
        Json merged = new Json(source, line, path, kind, text);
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
        return source + ", line " + line + (path.isEmpty() ? "" : ", " + path);
    }

    private void expect(boolean holds, String expected) {
        if (!holds) {
            String found = isObject() ? "an object" : isArray() ? "a list" : isText() ? '"' + text + '"' : text;
            throw error("this is " + found + ", but must be " + expected + ".");
        }
    }
}
