package io.nearpass.formats.internal.cdm;

import io.nearpass.api.Finding;
import io.nearpass.api.InputException;
import io.nearpass.formats.internal.ndm.Field;
import io.nearpass.formats.internal.ndm.Measure;
import io.nearpass.formats.internal.ndm.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;

/** The findings on one message, and the reading of optional fields, where a fault is only a warning. */
final class Remarks {
    private static final int MAX_IGNORED = 20;

    private final List<Finding> findings = new ArrayList<>();
    private int ignored;

    void add(Finding finding) {
        findings.add(finding);
    }

    List<Finding> findings() {
        return findings;
    }

    /** Warns that a faulty line was left out. */
    void ignored(InputException fault) {
        if (++ignored <= MAX_IGNORED) {
            add(Finding.warning(fault.key(), "Line " + fault.line() + " is ignored: " + fault.reason() + "."));
        }
    }

    /** Returns the value of a field, unless it is absent, unknown or faulty. */
    <T> Optional<T> optional(Section section, String key, Function<Field, T> reading) {
        try {
            return section.find(key).map(reading);
        } catch (InputException e) {
            ignored(e);
            return Optional.empty();
        }
    }

    OptionalDouble number(Section section, String key, Measure standard) {
        return number(section, key, field -> field.number(standard));
    }

    OptionalDouble number(Section section, String key, Function<Field, Double> reading) {
        return optional(section, key, reading).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    OptionalInt count(Section section, String key) {
        return optional(section, key, Field::count).map(OptionalInt::of).orElse(OptionalInt.empty());
    }
}
