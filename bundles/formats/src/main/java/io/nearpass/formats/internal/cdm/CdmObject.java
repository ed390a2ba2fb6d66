package io.nearpass.formats.internal.cdm;

import io.nearpass.api.Attachments;
import io.nearpass.api.Finding;
import io.nearpass.api.orbit.DensitySensitivity;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitDetermination;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.formats.internal.ndm.EarthOrbit;
import io.nearpass.formats.internal.ndm.Field;
import io.nearpass.formats.internal.ndm.Measure;
import io.nearpass.formats.internal.ndm.Section;
import io.nearpass.formats.internal.tle.Alpha5;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.UTCScale;
import org.orekit.utils.PVCoordinates;

/** Reads one object's section of a CDM. */
final class CdmObject {

    private final Section section;
    private final AbsoluteDate tca;
    private final CdmFrames frames;
    private final Remarks remarks;

    CdmObject(Section section, AbsoluteDate tca, CdmFrames frames, Remarks remarks) {
        this.section = section;
        this.tca = tca;
        this.frames = frames;
        this.remarks = remarks;
    }

    /** Returns the object at TCA, in an inertial frame. */
    ObjectState state(UTCScale utc) {
        ObjectState bare = bareState();
        Attachments facts = Attachments.NONE.with(new OrbitDetermination(forceModels(), fit(utc), parameters()));
        ObjectState state =
                bare.withAttachments(densitySensitivity().map(facts::with).orElse(facts));
        return new CdmCovariance(section, bare, frames, remarks)
                .read()
                .map(state::withCovariance)
                .orElse(state);
    }

    private ObjectState bareState() {
        section.find("ORBIT_CENTER")
                .filter(centre -> !centre.word().equals("EARTH"))
                .ifPresent(centre -> {
                    throw centre.unexpected("cdm.centre", "EARTH, the only centre that is supported");
                });
        Frame frame = frames.named(section.require("REF_FRAME"), tca);
        PVCoordinates state = new PVCoordinates(vector("", Measure.KM), vector("_DOT", Measure.KM_PER_S));
        double radius = state.getPosition().getNorm();
        double speed = state.getVelocity().getNorm();
        if (!EarthOrbit.holds(state)) {
            String reason = String.format(
                    Locale.ROOT,
                    "%s is in no Earth orbit at %.6g km from the centre and %.6g km/s: check the state and its units",
                    section.name(),
                    radius / 1000,
                    speed / 1000);
            throw section.require("X").error("cdm.state", reason);
        }
        if (!frame.isPseudoInertial()) {
            state = frame.getKinematicTransformTo(frames.inertial(), tca).transformOnlyPV(state);
            frame = frames.inertial();
        }
        try {
            return ObjectState.of(identity(), tca, frame, state.getPosition(), state.getVelocity());
        } catch (IllegalArgumentException e) {
            throw section.require("X").error("cdm.state", section.name() + ": " + e.getMessage());
        }
    }

    private Vector3D vector(String suffix, Measure unit) {
        return new Vector3D(
                section.require("X" + suffix).number(unit),
                section.require("Y" + suffix).number(unit),
                section.require("Z" + suffix).number(unit));
    }

    private SpaceObject identity() {
        String id = section.require("OBJECT_DESIGNATOR").text().strip();
        if (id.isEmpty()) {
            throw section.require("OBJECT_DESIGNATOR").unexpected("field.missing", "a catalogue number or a name");
        }
        return new SpaceObject(
                Alpha5.decode(id),
                text("OBJECT_NAME").orElse(""),
                text("INTERNATIONAL_DESIGNATOR").orElse(""));
    }

    private Optional<DensitySensitivity> densitySensitivity() {
        Optional<Double> sigma = either(
                "DENSITY_FORECAST_UNCERTAINTY",
                "DCP_DENSITY_FORECAST_UNCERTAINTY",
                field -> field.number(Measure.NONE));
        Optional<Vector3D> position = either(
                "DCP_SENSITIVITY_VECTOR_POSITION",
                "DCP_SENSITIVITY_VECTOR_RTN_POS",
                field -> new Vector3D(field.numbers(Measure.M, 3)));
        Optional<Vector3D> velocity = either(
                "DCP_SENSITIVITY_VECTOR_VELOCITY",
                "DCP_SENSITIVITY_VECTOR_RTN_VEL",
                field -> new Vector3D(field.numbers(Measure.M_PER_S, 3)));
        if (sigma.isEmpty() && position.isEmpty() && velocity.isEmpty()) {
            return Optional.empty();
        }
        String fault = "its sigma or one of its two vectors is missing";
        try {
            if (sigma.isPresent() && position.isPresent() && velocity.isPresent()) {
                return Optional.of(new DensitySensitivity(sigma.get(), position.get(), velocity.get()));
            }
        } catch (IllegalArgumentException e) {
            fault = String.valueOf(e.getMessage());
        }
        remarks.add(
                Finding.warning("cdm.density", "The DCP data of " + section.name() + " are ignored: " + fault + "."));
        return Optional.empty();
    }

    /** Reads what draft 2.0 has as a key, and version 1.0 as a comment. */
    private <T> Optional<T> either(String key, String comment, Function<Field, T> reading) {
        return remarks.optional(section, key, reading)
                .or(() -> remarks.optional(section, Field.COMMENT + comment, reading));
    }

    private OrbitDetermination.ForceModels forceModels() {
        return new OrbitDetermination.ForceModels(
                text("GRAVITY_MODEL"),
                text("ATMOSPHERIC_MODEL"),
                text("N_BODY_PERTURBATIONS"),
                remarks.optional(section, "SOLAR_RAD_PRESSURE", Field::flag),
                remarks.optional(section, "EARTH_TIDES", Field::flag),
                remarks.optional(section, "INTRACK_THRUST", Field::flag));
    }

    private OrbitDetermination.Fit fit(UTCScale utc) {
        return new OrbitDetermination.Fit(
                remarks.optional(section, "TIME_LASTOB_START", field -> field.date(utc)),
                remarks.optional(section, "TIME_LASTOB_END", field -> field.date(utc)),
                remarks.number(section, "RECOMMENDED_OD_SPAN", Measure.DAY),
                remarks.number(section, "ACTUAL_OD_SPAN", Measure.DAY),
                remarks.count(section, "OBS_AVAILABLE"),
                remarks.count(section, "OBS_USED"),
                remarks.count(section, "TRACKS_AVAILABLE"),
                remarks.count(section, "TRACKS_USED"),
                remarks.number(section, "RESIDUALS_ACCEPTED", Measure.PERCENT),
                remarks.number(section, "WEIGHTED_RMS", Measure.NONE));
    }

    private OrbitDetermination.Parameters parameters() {
        return new OrbitDetermination.Parameters(
                remarks.number(section, "AREA_PC", Measure.M2),
                remarks.number(section, "MASS", Measure.KG),
                remarks.number(section, "CD_AREA_OVER_MASS", Measure.M2_PER_KG),
                remarks.number(section, "CR_AREA_OVER_MASS", Measure.M2_PER_KG),
                remarks.number(section, "THRUST_ACCELERATION", Measure.M_PER_S2),
                remarks.number(section, "SEDR", Measure.W_PER_KG),
                remarks.number(section, "CDRG_DRG", Measure.M4_PER_KG2),
                remarks.number(section, "CSRP_SRP", Measure.M4_PER_KG2));
    }

    private Optional<String> text(String key) {
        return remarks.optional(section, key, Field::text);
    }
}
