package io.nearpass.formats.internal.ndm;

import io.nearpass.formats.internal.input.Limits;
import io.nearpass.formats.internal.input.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Splits text in key-value notation into messages. Whatever stands above the first is skipped. */
public final class KvnMessages {
    private static final String COMMENT = "COMMENT";
    private static final Set<String> BODY_KEYS = Set.of("OBJECT", "BSTAR", "REF_FRAME");

    private final Text text;
    private final int maxLength;
    private final String versionKey;
    private final Consumer<Supplier<Message>> messages;
    private final List<Field> fields = new ArrayList<>();
    private final List<Field> strayLines = new ArrayList<>();
    private boolean versioned;
    private boolean lineEnded;
    private long length;

    private KvnMessages(Text text, String type, Consumer<Supplier<Message>> messages) {
        this.text = text;
        maxLength = Limits.messageLength(type);
        this.versionKey = "CCSDS_" + type + "_VERS";
        this.messages = messages;
    }

    static boolean fits(Text text, String type, String key) {
        return Pattern.compile("(CCSDS_" + type + "_VERS|" + key + ")\\h*=", Pattern.CASE_INSENSITIVE)
                .matcher(text.head())
                .find();
    }

    /** Hands on each message of a type, such as CDM, as a step that gives it or throws its input error. */
    public static void split(Text text, String type, Consumer<Supplier<Message>> messages) {
        new KvnMessages(text, type, messages).split();
    }

    private void split() {
        int number = text.line();
        for (String line = text.readLine(); !line.isEmpty(); line = text.readLine(), number++) {
            // Files that were joined without a line end between them.
            int joint = line.indexOf(versionKey);
            if (joint > 0 && line.indexOf('=') < joint && !isComment(line.strip())) {
                accept(line.substring(0, joint), number);
                accept(line.substring(joint), number);
            } else {
                accept(line, number);
            }
        }
        finish();
    }

    private void accept(String raw, int number) {
        String line = raw.strip();
        if (line.isEmpty()) {
            return;
        }
        length += line.length();
        if (length > maxLength) {
            throw Limits.passed(text.name(), number, maxLength, "characters in a message");
        }
        int equals = line.indexOf('=');
        String key = line.substring(0, Math.max(equals, 0)).strip().toUpperCase(Locale.ROOT);
        if (isComment(line)) {
            String comment = line.substring(COMMENT.length()).strip();
            Field.ofComment(text.name(), number, comment.startsWith("=") ? comment.substring(1) : comment)
                    .ifPresent(fields::add);
        } else if (key.isEmpty()) {
            strayLines.add(new Field(text.name(), number, "", line));
        } else {
            if (key.equals(versionKey)) {
                begin();
            }
            fields.add(new Field(
                    text.name(), number, key, line.substring(equals + 1).strip()));
        }
        lineEnded = raw.endsWith("\n");
    }

    private static boolean isComment(String line) {
        return line.regionMatches(true, 0, COMMENT, 0, COMMENT.length());
    }

    private void begin() {
        // Above the first version line stands a title or a mail header, unless it is a message that lost its start.
        if (versioned || fields.stream().anyMatch(field -> BODY_KEYS.contains(field.key()))) {
            finish();
        }
        versioned = true;
        fields.clear();
        strayLines.clear();
        length = 0;
    }

    private void finish() {
        Message message = new Message(
                text.name(),
                fields.isEmpty() ? 0 : fields.get(0).line(),
                List.copyOf(fields),
                List.copyOf(strayLines),
                lineEnded ? Message.Ending.AFTER_LINE : Message.Ending.WITHIN_LINE);
        messages.accept(() -> message);
    }
}
