package io.nearpass.engine.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.engine.ScreeningRequest;
import io.nearpass.api.engine.ScreeningSummary.Outcome;
import io.nearpass.api.engine.ScreeningSummary.Remark;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.SpaceObject;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.orekit.time.AbsoluteDate;

/** Who takes part in a screening: one orbit for each object, and which of them are primaries. */
final class Roster {
    /** Catalogue numbers in numerical order, then other ids. Results then do not depend on the order of the input. */
    private static final Comparator<OrbitData> BY_ID = Comparator.<OrbitData>comparingLong(
                    orbit -> orbit.object().catalogNumber().orElse(Long.MAX_VALUE))
            .thenComparing(orbit -> orbit.object().id());

    private final AbsoluteDate start;
    private final Consumer<Remark> remarks;
    private final List<OrbitData> orbits;
    private final Set<String> primaryIds = new HashSet<>();
    private final boolean allAgainstAll;

    Roster(ScreeningRequest request, Consumer<Remark> remarks) {
        this.start = request.window().start();
        this.remarks = remarks;
        allAgainstAll = request.primaries().isEmpty() && request.primaryIds().isEmpty();
        Map<String, OrbitData> byId = nearestOfEach(request.catalog());
        for (OrbitData primary : nearestOfEach(request.primaries()).values()) {
            OrbitData replaced = byId.put(primary.object().id(), primary);
            if (replaced != null) {
                duplicate(replaced, "the primary's own orbit replaces its catalogue entry");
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
        orbits = byId.values().stream().sorted(BY_ID).toList();
    }

    List<OrbitData> orbits() {
        return orbits;
    }

    /** Returns whether the object is screened against all others. */
    boolean isPrimary(SpaceObject object) {
        return allAgainstAll || isNamed(object);
    }

    /** Returns whether the request singled the object out. */
    boolean isNamed(SpaceObject object) {
        return primaryIds.contains(object.id());
    }

    private Map<String, OrbitData> nearestOfEach(List<OrbitData> entries) {
        Map<String, OrbitData> byId = new LinkedHashMap<>();
        for (OrbitData entry : entries) {
            byId.merge(entry.object().id(), entry, (first, second) -> {
                boolean keepFirst = age(first) < age(second);
                duplicate(keepFirst ? second : first, "another entry lies as near to the start, or nearer");
                return keepFirst ? first : second;
            });
        }
        return byId;
    }

    private double age(OrbitData orbit) {
        return Math.abs(orbit.epoch().durationFrom(start));
    }

    private void duplicate(OrbitData orbit, String reason) {
        remarks.accept(new Remark(orbit.object(), Outcome.DUPLICATE, Finding.note("object.duplicate", reason)));
    }
}
