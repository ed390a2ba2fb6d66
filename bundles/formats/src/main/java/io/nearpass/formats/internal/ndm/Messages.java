package io.nearpass.formats.internal.ndm;

import io.nearpass.formats.internal.csv.CsvRow;
import io.nearpass.formats.internal.csv.CsvTable;
import io.nearpass.formats.internal.input.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Splits a text into messages of one type, in whichever notation it has: XML, JSON, KVN or CSV. */
public final class Messages {
    private Messages() {}

    /**
     * Hands on each message as a step that gives it or throws its input error.
     *
     * @param type such as OMM
     * @param key one that every message has, by which the header of a table is found
     */
    public static void split(Text text, String type, String key, Consumer<Supplier<Message>> messages) {
        if (XmlMessages.fits(text, type)) {
            XmlMessages.split(text, type, messages);
        } else if (!JsonMessages.fits(text) && KvnMessages.fits(text, type, key)) {
            KvnMessages.split(text, type, messages);
        } else {
            splitFlat(text, key, messages);
        }
    }

    /** Does the same for a text that is known to be JSON or CSV. */
    public static void splitFlat(Text text, String key, Consumer<Supplier<Message>> messages) {
        if (JsonMessages.fits(text)) {
            JsonMessages.split(text, key, messages);
        } else {
            CsvTable.read(text, List.of(key.toLowerCase(Locale.ROOT)), row -> messages.accept(() -> of(row)));
        }
    }

    private static Message of(CsvRow row) {
        List<Field> fields = new ArrayList<>();
        row.forEachCell((column, cell) ->
                fields.add(new Field(row.source(), row.line(), column.toUpperCase(Locale.ROOT), cell)));
        return new Message(row.source(), row.line(), fields, List.of(), Message.Ending.CLOSED);
    }
}
