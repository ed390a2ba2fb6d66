package io.nearpass.api.engine;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.screening.ScreeningVolume;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What to screen against what, when, and how. With no primaries it is all against all. Immutable. */
public final class ScreeningRequest {
    /** The longest window, in seconds: 366 days. */
    public static final double MAX_WINDOW = 366 * 86_400;

    private static final double DEFAULT_DISTANCE = 5000;

    private final TimeSpan window;
    private final List<OrbitData> catalog;
    private final List<OrbitData> primaries;
    private final List<String> primaryIds;
    private final ScreeningVolume volume;
    private final Optional<String> detector;
    private final AssessmentOptions assessment;
    private final int threads;
    private final Predicate<SpaceObject> filter;
    private final double maxAge;

    private ScreeningRequest(Builder builder) {
        window = builder.window;
        catalog = List.copyOf(builder.catalog);
        primaries = List.copyOf(builder.primaries);
        primaryIds = List.copyOf(builder.primaryIds);
        volume = builder.volume;
        detector = builder.detector;
        assessment = builder.assessment;
        threads = builder.threads;
        filter = builder.filter;
        maxAge = builder.maxAge;
    }

    /** Returns a builder for a window, with a 5 km sphere and all cores. */
    public static Builder builder(TimeSpan window) {
        return new Builder(window);
    }

    /** Returns the time to search. */
    public TimeSpan window() {
        return window;
    }

    /**
     * Returns the catalogue. Of several entries for one object, an ephemeris replaces an element set, ephemerides are
     * joined, and else the one nearest the window's start is used.
     */
    public List<OrbitData> catalog() {
        return catalog;
    }

    /** Returns the primaries that come with their own orbit data, which replace their catalogue entries. */
    public List<OrbitData> primaries() {
        return primaries;
    }

    /** Returns the ids of the catalogue objects that are primaries. */
    public List<String> primaryIds() {
        return primaryIds;
    }

    /** Returns the region around each primary. */
    public ScreeningVolume volume() {
        return volume;
    }

    /** Returns the id of the detector. */
    public Optional<String> detector() {
        return detector;
    }

    /** Returns how each approach is assessed. */
    public AssessmentOptions assessment() {
        return assessment;
    }

    /** Returns how many threads to use. The result does not depend on it. */
    public int threads() {
        return threads;
    }

    /** Returns which objects of the catalogue take part. Primaries always do. */
    public Predicate<SpaceObject> filter() {
        return filter;
    }

    /** Returns how many seconds from the window's start an element set's epoch may lie, unless it is a primary's. */
    public double maxAge() {
        return maxAge;
    }

    /** Collects a request. Not safe across threads. */
    public static final class Builder {
        private final TimeSpan window;
        private final List<OrbitData> catalog = new ArrayList<>();
        private final List<OrbitData> primaries = new ArrayList<>();
        private final List<String> primaryIds = new ArrayList<>();
        private ScreeningVolume volume = new ScreeningVolume.Sphere(DEFAULT_DISTANCE);
        private Optional<String> detector = Optional.empty();
        private AssessmentOptions assessment = AssessmentOptions.DEFAULT;
        private int threads = Runtime.getRuntime().availableProcessors();

        private Predicate<SpaceObject> filter = object -> true;
        private double maxAge = Double.POSITIVE_INFINITY;

        private Builder(TimeSpan window) {
            if (window.duration() > MAX_WINDOW) {
                throw new IllegalArgumentException("a window may last at most 366 days");
            }
            this.window = window;
        }

        /** Adds objects to the catalogue. */
        public Builder catalog(Collection<? extends OrbitData> orbits) {
            catalog.addAll(orbits);
            return this;
        }

        /** Adds a primary with its own orbit data. */
        public Builder primary(OrbitData orbit) {
            primaries.add(orbit);
            return this;
        }

        /** Makes a catalogue object a primary. */
        public Builder primary(String id) {
            primaryIds.add(SpaceObject.of(id).id());
            return this;
        }

        /** Sets the region around each primary. */
        public Builder volume(ScreeningVolume region) {
            volume = region;
            return this;
        }

        /** Names the detector. */
        public Builder detector(String id) {
            detector = Optional.of(id);
            return this;
        }

        /** Sets how each approach is assessed. */
        public Builder assessment(AssessmentOptions options) {
            assessment = options;
            return this;
        }

        /** Sets how many threads to use. */
        public Builder threads(int count) {
            if (count < 1) {
                throw new IllegalArgumentException("the number of threads must be at least 1");
            }
            threads = count;
            return this;
        }

        /** Sets which objects of the catalogue take part. */
        public Builder filter(Predicate<SpaceObject> wanted) {
            filter = wanted;
            return this;
        }

        /** Leaves out element sets whose epoch lies more seconds than this from the window's start. */
        public Builder maxAge(double seconds) {
            if (!(seconds >= 0)) {
                throw new IllegalArgumentException("the greatest age must not be negative");
            }
            maxAge = seconds;
            return this;
        }

        /** Returns the request. */
        public ScreeningRequest build() {
            return new ScreeningRequest(this);
        }
    }
}
