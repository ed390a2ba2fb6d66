package io.nearpass.formats.internal.ndm;

import io.nearpass.api.InputException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The fields of one part of a message, by key. */
public final class Section {
    private final String source;
    private final int line;
    private final String name;
    private final Map<String, Field> fields = new HashMap<>();
    private final Map<String, Field> contradictions = new HashMap<>();

    /** Creates an empty section that starts at a line, with a name for messages. */
    public Section(String source, int line, String name) {
        this.source = source;
        this.line = line;
        this.name = name;
    }

    /** Returns the name for messages. */
    public String name() {
        return name;
    }

    /** Adds a field. If its key has another value already, asking for that key is an error. */
    public void add(Field field) {
        Field earlier = fields.putIfAbsent(field.key(), field);
        if (earlier != null && !earlier.value().equals(field.value())) {
            contradictions.putIfAbsent(field.key(), field);
        }
    }

    /** Returns whether a key is written, even with no value. */
    public boolean has(String key) {
        return fields.containsKey(key);
    }

    /** Returns a field, if it is there and has a known value. */
    public Optional<Field> find(String key) {
        return has(key) ? Optional.of(require(key)).filter(Field::isKnown) : Optional.empty();
    }

    /** Returns a field that must be there. */
    public Field require(String key) {
        Field field = fields.get(key);
        if (field == null) {
            throw error("field.missing", name + " has no " + key);
        }
        Field other = contradictions.get(key);
        if (other != null) {
            throw other.error("field.repeated", key + " was given another value on line " + field.line());
        }
        return field;
    }

    /** Returns an error at the start of this section. */
    public InputException error(String key, String reason) {
        return new InputException(key, source, line, reason);
    }
}
