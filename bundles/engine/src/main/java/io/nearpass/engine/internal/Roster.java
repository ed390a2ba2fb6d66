package io.nearpass.engine.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.engine.ScreeningRequest;
import io.nearpass.api.engine.ScreeningSummary.Outcome;
import io.nearpass.api.engine.ScreeningSummary.Remark;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.Ephemeris;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.SpaceObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;

/** Who takes part in a screening: one orbit for each object, and which of them are primaries. */
final class Roster {
    private final ScreeningRequest request;
    private final Consumer<Remark> remarks;
    private final List<OrbitData> orbits = new ArrayList<>();
    private final Set<String> primaryIds = new HashSet<>();
    private final Map<String, SpaceObject> byDesignator = new HashMap<>();

    /** An orbit with its place: catalogue numbers in numerical order, then other ids. */
    private record Placed(long number, OrbitData orbit) {}

    Roster(ScreeningRequest request, Consumer<Remark> remarks) {
        this.request = request;
        this.remarks = remarks;
        Map<String, OrbitData> byId = bestOfEach(request.catalog());
        for (OrbitData primary : bestOfEach(request.primaries()).values()) {
            OrbitData replaced = byId.put(primary.object().id(), primary);
            if (replaced != null) {
                leaveOut(replaced, Outcome.DUPLICATE, "the primary's own orbit replaces its catalogue entry");
            }
            primaryIds.add(primary.object().id());
        }
        for (String id : request.primaryIds()) {
            if (primaryIds.add(id) && !byId.containsKey(id)) {
                remarks.accept(new Remark(
                        SpaceObject.of(id),
                        Outcome.FAILED,
                        Finding.invalid("primary.unknown", "this primary is not in the catalogue")));
            }
        }
        // Sorted, so that results do not depend on the order of the input.
        byId.values().stream()
                .map(orbit -> new Placed(orbit.object().catalogNumber().orElse(Long.MAX_VALUE), orbit))
                .sorted(Comparator.comparingLong(Placed::number)
                        .thenComparing(placed -> placed.orbit().object().id()))
                .forEachOrdered(placed -> admit(placed.orbit()));
    }

    List<OrbitData> orbits() {
        return orbits;
    }

    /** Returns whether the object is screened against all others. */
    boolean isPrimary(SpaceObject object) {
        return primaryIds.isEmpty() || isNamed(object);
    }

    /** Returns whether the request singled the object out. */
    boolean isNamed(SpaceObject object) {
        return primaryIds.contains(object.id());
    }

    /** Returns how far an element set's epoch lies from the start, in seconds. Other data have no such age. */
    double age(OrbitData orbit) {
        return orbit instanceof ElementSet
                ? Math.abs(orbit.epoch().durationFrom(request.window().start()))
                : 0;
    }

    private void admit(OrbitData orbit) {
        if (isNamed(orbit.object())) {
            orbits.add(orbit);
        } else if (!request.filter().test(orbit.object())) {
            leaveOut(orbit, Outcome.FILTERED, "it does not pass the filter");
        } else if (age(orbit) > request.maxAge()) {
            leaveOut(
                    orbit,
                    Outcome.STALE,
                    "its element set is " + Math.round(age(orbit) / 86_400) + " days from the start");
        } else {
            orbits.add(orbit);
        }
    }

    private Map<String, OrbitData> bestOfEach(List<OrbitData> entries) {
        Map<String, OrbitData> byId = new LinkedHashMap<>();
        for (OrbitData given : entries) {
            OrbitData entry = numbered(given);
            byId.merge(entry.object().id(), entry, this::better);
        }
        return byId;
    }

    private OrbitData better(OrbitData first, OrbitData second) {
        if (first instanceof Ephemeris early
                && second instanceof Ephemeris late
                && early.frame().equals(late.frame())) {
            remarks.accept(new Remark(
                    late.object(),
                    Outcome.DUPLICATE,
                    Finding.note("ephemeris.joined", "it is joined to an earlier one, and holds where they overlap")));
            return new Ephemeris(
                    early.object(),
                    early.frame(),
                    joined(early.segments(), late.segments()),
                    joined(early.findings(), late.findings()));
        }
        if ((first instanceof ElementSet) != (second instanceof ElementSet)) {
            leaveOut(
                    first instanceof ElementSet ? first : second,
                    Outcome.DUPLICATE,
                    "better data replace this element set");
            return first instanceof ElementSet ? second : first;
        }
        AbsoluteDate start = request.window().start();
        boolean keepFirst = Math.abs(first.epoch().durationFrom(start))
                < Math.abs(second.epoch().durationFrom(start));
        leaveOut(keepFirst ? second : first, Outcome.DUPLICATE, "another entry lies as near to the start, or nearer");
        return keepFirst ? first : second;
    }

    /** An OEM or OPM often names its object by international designator alone. It then takes the catalogue's number. */
    private OrbitData numbered(OrbitData orbit) {
        SpaceObject own = orbit.object();
        if (own.catalogNumber().isPresent() || own.designator().isEmpty()) {
            return orbit;
        }
        if (byDesignator.isEmpty()) {
            request.catalog().stream()
                    .map(OrbitData::object)
                    .filter(object -> object.catalogNumber().isPresent())
                    .forEach(object -> byDesignator.putIfAbsent(object.designator(), object));
        }
        SpaceObject known =
                new SpaceObject(byDesignator.getOrDefault(own.designator(), own).id(), own.name(), own.designator());
        if (orbit instanceof ObjectState s) {
            return new ObjectState(
                    known, s.epoch(), s.frame(), s.position(), s.velocity(), s.covariance(), s.attachments());
        }
        return orbit instanceof Ephemeris e ? new Ephemeris(known, e.frame(), e.segments(), e.findings()) : orbit;
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private void leaveOut(OrbitData orbit, Outcome outcome, String reason) {
        String key = "object." + outcome.name().toLowerCase(Locale.ROOT);
        remarks.accept(new Remark(orbit.object(), outcome, Finding.note(key, reason)));
    }
}
