package io.nearpass.api.orbit;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.orekit.time.AbsoluteDate;

/**
 * How an orbit was determined, as its originator tells it: an attachment of an {@link ObjectState}. Whatever is empty
 * is unknown, which is not the same as "no" or zero. Immutable.
 */
public record OrbitDetermination(ForceModels forceModels, Fit fit, Parameters parameters) {
    /** Returns an orbit determination of which only the object's parameters are known. */
    public static OrbitDetermination of(Parameters parameters) {
        Optional<String> text = Optional.empty();
        Optional<Boolean> flag = Optional.empty();
        return new OrbitDetermination(new ForceModels(text, text, text, flag, flag, flag), Fit.UNKNOWN, parameters);
    }

    /**
     * The forces that were modelled.
     *
     * @param gravity the field with its degree and order, such as {@code EGM-96: 36D 36O}
     * @param atmosphere the density model, or {@code NONE}
     * @param thirdBodies the perturbing bodies, such as {@code MOON,SUN}, or {@code NONE}
     */
    public record ForceModels(
            Optional<String> gravity,
            Optional<String> atmosphere,
            Optional<String> thirdBodies,
            Optional<Boolean> radiationPressure,
            Optional<Boolean> earthTides,
            Optional<Boolean> inTrackThrust) {}

    /**
     * The observations, and how well they were fitted.
     *
     * @param lastObservationStart start of an interval that holds the last accepted observation
     * @param lastObservationEnd end of that interval
     * @param recommendedSpan s
     * @param actualSpan s
     * @param residualsAccepted share of the residuals that were accepted, from 0 to 1
     */
    public record Fit(
            Optional<AbsoluteDate> lastObservationStart,
            Optional<AbsoluteDate> lastObservationEnd,
            OptionalDouble recommendedSpan,
            OptionalDouble actualSpan,
            OptionalInt observationsAvailable,
            OptionalInt observationsUsed,
            OptionalInt tracksAvailable,
            OptionalInt tracksUsed,
            OptionalDouble residualsAccepted,
            OptionalDouble weightedRms) {
        /** Nothing is known. */
        public static final Fit UNKNOWN = of(OptionalDouble.empty());

        /** Returns a fit of which only the weighted RMS may be known. */
        public static Fit of(OptionalDouble weightedRms) {
            OptionalDouble number = OptionalDouble.empty();
            OptionalInt count = OptionalInt.empty();
            return new Fit(
                    Optional.empty(),
                    Optional.empty(),
                    number,
                    number,
                    count,
                    count,
                    count,
                    count,
                    number,
                    weightedRms);
        }
    }

    /**
     * The object's physical parameters.
     *
     * @param area cross-section, m²
     * @param mass kg
     * @param dragAreaOverMass drag coefficient times area over mass, m²/kg
     * @param radiationAreaOverMass radiation pressure coefficient times area over mass, m²/kg
     * @param thrustAcceleration in-track, m/s²
     * @param energyDissipationRate SEDR, W/kg
     * @param dragVariance variance of {@code dragAreaOverMass}, m⁴/kg²
     * @param radiationVariance variance of {@code radiationAreaOverMass}, m⁴/kg²
     */
    public record Parameters(
            OptionalDouble area,
            OptionalDouble mass,
            OptionalDouble dragAreaOverMass,
            OptionalDouble radiationAreaOverMass,
            OptionalDouble thrustAcceleration,
            OptionalDouble energyDissipationRate,
            OptionalDouble dragVariance,
            OptionalDouble radiationVariance) {
        /** Returns the parameters that a propagation needs, and no others. */
        public static Parameters of(
                OptionalDouble mass, OptionalDouble dragAreaOverMass, OptionalDouble radiationAreaOverMass) {
            OptionalDouble none = OptionalDouble.empty();
            return new Parameters(none, mass, dragAreaOverMass, radiationAreaOverMass, none, none, none, none);
        }
    }
}
