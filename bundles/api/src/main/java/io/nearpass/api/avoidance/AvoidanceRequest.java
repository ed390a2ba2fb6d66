package io.nearpass.api.avoidance;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.orbit.Burn;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.screening.ScreeningVolume;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;

/** Which conjunctions to avoid, and within what limits. Immutable. */
public final class AvoidanceRequest {
    /** The greatest delta-v, m/s. Far below it, a burn is no longer a small change of orbit. */
    public static final double MAX_DELTA_V = 10;

    /** The most cells of a trade space. */
    public static final int MAX_CELLS = 250_000;

    private final Builder values;

    private AvoidanceRequest(Builder builder) {
        values = builder.copy();
    }

    /** Returns a builder for one satellite's messages. Of several for one event, the latest holds. */
    public static Builder builder(Collection<ConjunctionMessage> messages) {
        if (messages.isEmpty()) {
            throw new IllegalArgumentException("there is no conjunction to avoid");
        }
        return new Builder(List.copyOf(messages));
    }

    /** Returns the messages. */
    public List<ConjunctionMessage> messages() {
        return values.messages;
    }

    /** Returns the id of the satellite that burns. By default it is the object that all messages have. */
    public Optional<String> object() {
        return values.object;
    }

    /** Returns how conjunctions are assessed. */
    public AssessmentOptions assessment() {
        return values.assessment;
    }

    /** Returns the present time, if the default window is to begin after it. */
    public Optional<AbsoluteDate> now() {
        return values.now;
    }

    /** Returns the earliest time of a burn. By default it is a day before the first TCA to avoid. */
    public Optional<AbsoluteDate> earliest() {
        return values.earliest;
    }

    /** Returns the latest time. By default it is ten minutes before that TCA. */
    public Optional<AbsoluteDate> latest() {
        return values.latest;
    }

    /** Returns the times at which no burn may be made. */
    public List<TimeSpan> blackouts() {
        return values.blackouts;
    }

    /** Returns the limit on delta-v, m/s. */
    public double maxDeltaV() {
        return values.maxDeltaV;
    }

    /** Returns the unit vector in RTN along which, or against which, the satellite burns. */
    public Vector3D direction() {
        return values.direction;
    }

    /** Returns the sigma of a burn's size, as a share of it. */
    public double sizeError() {
        return values.sizeError;
    }

    /** Returns the sigma of its direction about each axis, in radians. */
    public double pointingError() {
        return values.pointingError;
    }

    /** Returns whether the burn is a routine one, which has no target and stricter limits. */
    public boolean routine() {
        return values.routine;
    }

    /** Returns the burn to judge, in place of a search. */
    public Optional<Burn> burn() {
        return values.burn;
    }

    /** Returns the objects against which the new path is screened. */
    public List<OrbitData> catalog() {
        return values.catalog;
    }

    /** Returns the volume of that screening. */
    public ScreeningVolume volume() {
        return values.volume;
    }

    /** Returns how many burn times the trade space has. */
    public int times() {
        return values.times;
    }

    /** Returns how many values of delta-v it has. */
    public int deltaVs() {
        return values.deltaVs;
    }

    /** Collects a request. Not safe across threads. */
    public static final class Builder {
        private final List<ConjunctionMessage> messages;
        private Optional<String> object = Optional.empty();
        private AssessmentOptions assessment = AssessmentOptions.DEFAULT;
        private Optional<AbsoluteDate> earliest = Optional.empty();
        private Optional<AbsoluteDate> latest = Optional.empty();
        private Optional<AbsoluteDate> now = Optional.empty();
        private List<TimeSpan> blackouts = List.of();
        private double maxDeltaV = 1;
        private Vector3D direction = Vector3D.PLUS_J;
        private double sizeError = 0.02;
        private double pointingError = Math.toRadians(1);
        private boolean routine;
        private Optional<Burn> burn = Optional.empty();
        private List<OrbitData> catalog = List.of();
        private ScreeningVolume volume = new ScreeningVolume.Ellipsoid(2000, 25_000, 25_000);
        private int times = 24;
        private int deltaVs = 9;

        private Builder(List<ConjunctionMessage> messages) {
            this.messages = messages;
        }

        private Builder copy() {
            Builder copy = new Builder(messages);
            copy.object = object;
            copy.assessment = assessment;
            copy.earliest = earliest;
            copy.latest = latest;
            copy.now = now;
            copy.blackouts = blackouts;
            copy.maxDeltaV = maxDeltaV;
            copy.direction = direction;
            copy.sizeError = sizeError;
            copy.pointingError = pointingError;
            copy.routine = routine;
            copy.burn = burn;
            copy.catalog = catalog;
            copy.volume = volume;
            copy.times = times;
            copy.deltaVs = deltaVs;
            return copy;
        }

        /** Names the satellite that burns. */
        public Builder object(String id) {
            object = Optional.of(SpaceObject.of(id).id());
            return this;
        }

        /** Sets how conjunctions are assessed. */
        public Builder assessment(AssessmentOptions options) {
            assessment = options;
            return this;
        }

        /** Gives the present time. While the TCA is still to come, the default window then begins after it. */
        public Builder now(AbsoluteDate time) {
            now = Optional.of(time);
            return this;
        }

        /** Sets the earliest time of a burn. */
        public Builder earliest(AbsoluteDate time) {
            earliest = Optional.of(time);
            return this;
        }

        /** Sets the latest. */
        public Builder latest(AbsoluteDate time) {
            latest = Optional.of(time);
            return this;
        }

        /** Adds a time in which no burn may be made. */
        public Builder blackout(TimeSpan span) {
            blackouts = Stream.concat(blackouts.stream(), Stream.of(span)).toList();
            return this;
        }

        /** Sets the limit on delta-v, by default 1 m/s. */
        public Builder maxDeltaV(double limit) {
            if (!(limit > 0 && limit <= MAX_DELTA_V)) {
                throw new IllegalArgumentException("the limit on delta-v must be above 0 and at most 10 m/s");
            }
            maxDeltaV = limit;
            return this;
        }

        /** Sets the direction in RTN, by default in-track. */
        public Builder direction(Vector3D rtn) {
            if (!(rtn.getNorm() > 0 && Double.isFinite(rtn.getNorm()))) {
                throw new IllegalArgumentException("the direction of a burn must be finite and not zero");
            }
            direction = rtn.normalize();
            return this;
        }

        /** Sets the sigmas of a burn's size and direction, by default 2 % and one degree. */
        public Builder executionError(double share, double radians) {
            if (!(share >= 0 && share <= 1 && radians >= 0 && radians <= 1)) {
                throw new IllegalArgumentException(
                        "execution errors must be from 0 to 100 %, and from 0 to 57 degrees");
            }
            sizeError = share;
            pointingError = radians;
            return this;
        }

        /** Makes the burn a routine one. */
        public Builder routine() {
            routine = true;
            return this;
        }

        /** Gives an impulse along the RTN axes to judge, in m/s. */
        public Builder burn(AbsoluteDate time, Vector3D deltaV) {
            if (!(deltaV.getNorm() <= MAX_DELTA_V)) {
                throw new IllegalArgumentException("a burn may be at most 10 m/s");
            }
            burn = Optional.of(Burn.impulse(time, deltaV));
            return this;
        }

        /** Sets the objects against which the new path is screened. */
        public Builder catalog(Collection<? extends OrbitData> orbits) {
            catalog = List.copyOf(orbits);
            return this;
        }

        /** Sets the volume of that screening, by default an ellipsoid of 2 by 25 by 25 km. */
        public Builder volume(ScreeningVolume region) {
            volume = region;
            return this;
        }

        /** Sets the size of the trade space, by default 24 by 9. With 0 times there is none. */
        public Builder tradeSpace(int burnTimes, int burnSizes) {
            if (burnTimes < 0 || burnSizes < 2 || (long) burnTimes * burnSizes > MAX_CELLS) {
                throw new IllegalArgumentException(
                        "a trade space needs at least 2 values of delta-v, and may have " + MAX_CELLS + " cells");
            }
            times = burnTimes;
            deltaVs = burnSizes;
            return this;
        }

        /** Returns the request. */
        public AvoidanceRequest build() {
            return new AvoidanceRequest(this);
        }
    }
}
