package io.nearpass.formats.internal.cdm;

import io.nearpass.api.Finding;
import io.nearpass.formats.internal.ndm.Field;
import io.nearpass.formats.internal.ndm.Measure;
import io.nearpass.formats.internal.ndm.Section;
import java.util.Optional;
import java.util.OptionalDouble;

/** Finds the combined hard-body radius, for which version 1.0 of the standard has no key. */
final class HardBodyRadius {
    private static final String KEY = "HBR";
    private static final String COMMENT = Field.COMMENT + "HBR";
    private static final String EXCLUSION = Field.COMMENT + "EXCLUSION_VOLUME_RADIUS";

    private final CdmSections cdm;
    private final Remarks remarks;

    private HardBodyRadius(CdmSections cdm, Remarks remarks) {
        this.cdm = cdm;
        this.remarks = remarks;
    }

    /** Returns the radius in m from the best source that the message has, and notes which that was. */
    static OptionalDouble of(CdmSections cdm, Remarks remarks) {
        HardBodyRadius radius = new HardBodyRadius(cdm, remarks);
        return radius.named(KEY)
                .or(() -> radius.named(COMMENT))
                .or(radius::exclusionVolumes)
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    /** Above the objects a radius is that of the pair. Draft 2.0 gives each object its own. */
    private Optional<Double> named(String key) {
        Optional<Double> combined = read(cdm.header(), key);
        if (combined.isPresent()) {
            return noted(combined.get(), "its " + key);
        }
        Optional<Double> first = read(cdm.primary(), key);
        Optional<Double> second = read(cdm.secondary(), key);
        if (first.isPresent() && second.isPresent()) {
            return noted(first.get() + second.get(), "the sum of both objects' " + key);
        }
        Optional<Double> only = first.or(() -> second).flatMap(radius -> noted(radius, "its " + key));
        if (only.isPresent() && key.equals(KEY)) {
            remarks.add(Finding.warning(
                    "hbr.one-object", "Only one object has an HBR, so the size of the other is not counted."));
        }
        return only;
    }

    private Optional<Double> exclusionVolumes() {
        return read(cdm.primary(), EXCLUSION)
                .flatMap(first -> read(cdm.secondary(), EXCLUSION).map(second -> first + second))
                .flatMap(sum -> noted(sum, "the sum of both objects' exclusion volume radii"));
    }

    private Optional<Double> read(Section section, String key) {
        return remarks.optional(section, key, field -> {
            double radius = field.number(Measure.M);
            if (radius < 0) {
                throw field.unexpected("field.number", "a radius that is not negative");
            }
            return radius;
        });
    }

    private Optional<Double> noted(double radius, String origin) {
        if (radius == 0 || Double.isInfinite(radius)) {
            remarks.add(Finding.warning(
                    "hbr.unusable", "The message's radius of " + radius + " m, " + origin + ", is ignored."));
            return Optional.empty();
        }
        remarks.add(Finding.note("hbr.source", "The message's hard-body radius is " + origin + "."));
        return Optional.of(radius);
    }
}
