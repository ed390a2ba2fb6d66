package io.nearpass.cli.internal;

import io.nearpass.api.engine.ScreeningRequest;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.formats.ObjectPattern;
import java.util.List;
import java.util.function.Predicate;
import picocli.CommandLine.Option;

/** Which objects of a catalogue take part. Primaries always do. */
final class FilterOptions {
    @Option(
            names = "--only",
            paramLabel = "ID|NAME",
            arity = "1..*",
            description = "Screen only these numbers, ranges (44000-44999) or names (STARLINK*).")
    private List<String> only = List.of();

    @Option(names = "--exclude", paramLabel = "ID|NAME", arity = "1..*", description = "Leave these out.")
    private List<String> excluded = List.of();

    @Option(
            names = "--max-age-days",
            paramLabel = "D",
            converter = Positive.class,
            description = "Leave out element sets further than this from the start.")
    private double maxAge = Double.POSITIVE_INFINITY;

    void applyTo(ScreeningRequest.Builder request) {
        Predicate<SpaceObject> wanted = only.isEmpty() ? object -> true : ObjectPattern.anyOf(only);
        request.filter(wanted.and(ObjectPattern.anyOf(excluded).negate())).maxAge(maxAge * 86_400);
    }
}
