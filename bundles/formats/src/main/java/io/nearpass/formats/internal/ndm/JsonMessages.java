package io.nearpass.formats.internal.ndm;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.nearpass.api.InputException;
import io.nearpass.formats.internal.input.Excerpt;
import io.nearpass.formats.internal.input.Limits;
import io.nearpass.formats.internal.input.Text;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits JSON into messages: flat objects that stand alone, one to a line, in an array or within a wrapper. */
final class JsonMessages {
    private static final Pattern START = Pattern.compile("^\\h*+(\\[\\s*+)?\\{\\s*+\"", Pattern.MULTILINE);
    private static final JsonFactory GRAMMAR = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(Limits.LINE_LENGTH)
                    .build())
            .build();

    private final Text text;
    private final String key;
    private final Consumer<Supplier<Message>> messages;
    private final int firstLine;
    private int count;

    private JsonMessages(Text text, String key, Consumer<Supplier<Message>> messages) {
        this.text = text;
        this.key = key;
        this.messages = messages;
        firstLine = text.line();
    }

    static boolean fits(Text text) {
        return START.matcher(text.head()).find();
    }

    /** Hands on each object that has the key, or that is an element of an array and wraps no message. */
    static void split(Text text, String key, Consumer<Supplier<Message>> messages) {
        Matcher start = START.matcher(text.head());
        for (int title = start.find() ? Text.lineEnds(text.head(), start.start()) : 0; title > 0; title--) {
            text.readLine();
        }
        new JsonMessages(text, key, messages).split();
    }

    private void split() {
        try (Reader rest = text.rest();
                JsonParser json = GRAMMAR.createParser(rest)) {
            readAll(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (count == 0) {
            throw new InputException("field.missing", text.name(), 0, "no JSON object has " + key);
        }
    }

    private void readAll(JsonParser json) throws IOException {
        try {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.START_OBJECT) {
                    readObject(json);
                }
            }
        } catch (JsonEOFException e) {
            throw new InputException("message.cut-off", text.name(), line(json), "the JSON is cut off");
        } catch (JsonProcessingException e) {
            String reason = "malformed JSON, so nothing from here on is read: " + e.getOriginalMessage();
            throw new InputException("json.malformed", text.name(), line(json), Excerpt.printable(reason));
        }
    }

    private void readObject(JsonParser json) throws IOException {
        int start = line(json);
        int before = count;
        long length = 0;
        List<Field> fields = new ArrayList<>();
        for (JsonToken token = json.nextToken(); token != JsonToken.END_OBJECT; token = json.nextToken()) {
            if (token == JsonToken.START_OBJECT) {
                readObject(json);
            } else if (token.isScalarValue()) {
                JsonStreamContext place = json.getParsingContext();
                String name = Objects.requireNonNullElse(
                                (place.inObject() ? place : place.getParent()).getCurrentName(), "")
                        .strip()
                        .toUpperCase(Locale.ROOT);
                String value =
                        token == JsonToken.VALUE_NULL ? "" : json.getText().strip();
                if (place.inArray() && place.getCurrentIndex() > 0 && !fields.isEmpty()) {
                    // The numbers of an array are one value, as KVN writes them.
                    value = fields.remove(fields.size() - 1).value() + " " + value;
                }
                fields.add(new Field(text.name(), line(json), name, value));
                length += name.length() + value.length() + 1;
                if (length > Limits.MESSAGE_LENGTH) {
                    throw Limits.passed(text.name(), start, Limits.MESSAGE_LENGTH, "characters in a message");
                }
            }
        }
        boolean listed = count == before && json.getParsingContext().inArray();
        if (listed || fields.stream().anyMatch(field -> field.key().equals(key))) {
            count++;
            messages.accept(() -> new Message(text.name(), start, fields, List.of(), Message.Ending.CLOSED));
        }
    }

    private int line(JsonParser json) {
        return firstLine + Math.max(1, json.currentLocation().getLineNr()) - 1;
    }
}
