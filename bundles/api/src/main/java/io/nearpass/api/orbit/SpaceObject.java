package io.nearpass.api.orbit;

import java.util.OptionalLong;

/**
 * The identity of a satellite or a piece of debris. Immutable.
 *
 * @param id the catalogue number in decimal, without leading zeros, or else any text that identifies the object
 * @param name the common name; empty if unknown
 * @param designator the international designator, such as {@code 1998-067A}; empty if unknown
 */
public record SpaceObject(String id, String name, String designator) {
    private static final int MAX_DIGITS = 18;

    /** Drops leading zeros from a catalogue number. */
    public SpaceObject {
        id = id.strip();
        if (id.isEmpty()) {
            throw new IllegalArgumentException("an object needs an id");
        }
        if (isNumber(id)) {
            id = Long.toString(Long.parseLong(id));
        }
    }

    /** Returns an object of which only the id is known. */
    public static SpaceObject of(String id) {
        return new SpaceObject(id, "", "");
    }

    /** Returns the id as a number, if it is one. */
    public OptionalLong catalogNumber() {
        return isNumber(id) ? OptionalLong.of(Long.parseLong(id)) : OptionalLong.empty();
    }

    private static boolean isNumber(String id) {
        for (int i = 0; i < id.length(); i++) {
            if (id.charAt(i) < '0' || id.charAt(i) > '9') {
                return false;
            }
        }
        return id.length() <= MAX_DIGITS;
    }

    @Override
    public String toString() {
        return name.isEmpty() || name.equals(id) ? id : id + " (" + name + ")";
    }
}
