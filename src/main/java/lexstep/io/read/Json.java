package lexstep.io.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lexstep.io.text.Limits;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;
import lexstep.support.Cancellation;

/** Walks a JSON document with Jackson's streaming parser, so that only one small value is in memory at a time. */
final class Json {
    private final Text source;
    private final JsonParser parser;
    private int depth;

    /** Starts at the document's first value. Python's NaN, comments and trailing commas are allowed. */
    Json(Text text) {
        source = text;
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .build();
        try {
            parser = factory.createParser(text.stream(0));
        } catch (IOException broken) {
            throw new Malformed(1, "bad JSON: " + broken.getMessage());
        }
        next();
    }

    boolean isObject() {
        return parser.currentToken() == JsonToken.START_OBJECT;
    }

    boolean isArray() {
        return parser.currentToken() == JsonToken.START_ARRAY;
    }

    int line() {
        return Math.max(1, parser.currentTokenLocation().getLineNr());
    }

    /** Hands each key of this object to a handler, which must read its value. */
    void members(Consumer<String> handler) {
        Limits.nesting(++depth, line());
        while (next() && parser.currentToken() != JsonToken.END_OBJECT) {
            String key = text();
            next();
            handler.accept(key);
        }
        depth--;
    }

    /** Calls a handler at each element of this array, which it must read. */
    void elements(Runnable handler) {
        Limits.nesting(++depth, line());
        while (next() && parser.currentToken() != JsonToken.END_ARRAY) {
            Cancellation.check();
            handler.run();
        }
        depth--;
    }

    /** Reads this value whole. */
    JsonValue value() {
        int line = line();
        if (isObject()) {
            Map<String, JsonValue> members = new LinkedHashMap<>();
            members(key -> members.put(key, value()));
            return new JsonValue(JsonValue.Kind.OBJECT, "", members, List.of(), line);
        }
        if (isArray()) {
            List<JsonValue> elements = new ArrayList<>();
            elements(() -> elements.add(value()));
            return new JsonValue(JsonValue.Kind.ARRAY, "", Map.of(), elements, line);
        }
        JsonToken token = parser.currentToken();
        if (token == null || token == JsonToken.VALUE_NULL) {
            return JsonValue.absent(line);
        }
        JsonValue.Kind kind = token.isNumeric()
                ? JsonValue.Kind.NUMBER
                : token.isBoolean() ? JsonValue.Kind.BOOLEAN : JsonValue.Kind.STRING;
        return new JsonValue(kind, text(), Map.of(), List.of(), line);
    }

    /** Moves to the next token, and tells whether there is one. */
    boolean next() {
        try {
            return parser.nextToken() != null;
        } catch (IOException broken) {
            throw fault(broken);
        }
    }

    private String text() {
        try {
            return parser.getText();
        } catch (IOException broken) {
            throw fault(broken);
        }
    }

    private Malformed fault(IOException broken) {
        String message = broken instanceof JsonProcessingException json ? json.getOriginalMessage() : "unreadable";
        boolean truncated = broken instanceof JsonEOFException || message.contains("end-of-input");
        String reason = truncated ? "the file ends too soon" : message.replaceFirst(" \\(for \\w+ starting at.*", "");
        return new Malformed(
                truncated
                        ? source.lineAt(source.length())
                        : parser.currentLocation().getLineNr(),
                "bad JSON: " + reason);
    }
}
