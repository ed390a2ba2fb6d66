package io.nearpass.formats.internal.cdm;

import io.nearpass.api.Finding;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.RtnAxes;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.MessageHeader;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.formats.internal.ndm.Measure;
import io.nearpass.formats.internal.ndm.Notation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.data.DataContext;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.UTCScale;
import org.orekit.utils.Constants;

/** Lays out the fields of one CDM in the order of CCSDS 508.0-B-1, tables 3-1 to 3-4. */
public final class CdmComposer {
    private static final List<String> AXES = List.of("R", "T", "N", "RDOT", "TDOT", "NDOT");
    private static final double PLACEHOLDER_SIGMA = 10 * Constants.WGS84_EARTH_EQUATORIAL_RADIUS;
    private static final int SECOND_DIGITS = 9;

    private final Notation out;
    private final UTCScale utc;
    private final Frame frame;

    /** Creates a composer for one message. */
    public CdmComposer(Notation out, DataContext context) {
        this.out = out;
        utc = context.getTimeScales().getUTC();
        frame = context.getFrames().getEME2000();
    }

    /** Writes the message. */
    public void write(Conjunction conjunction, Optional<PcEstimate> pc, MessageHeader header, AbsoluteDate created) {
        ObjectState primary = conjunction.primary().inFrame(frame);
        ObjectState secondary = conjunction.secondary().inFrame(frame);
        String tca = time(conjunction.tca());
        String id = primary.object().id() + "_conj_" + secondary.object().id() + "_" + tca.replaceAll("[-:]|\\..*", "");
        out.begin("header");
        out.text("CREATION_DATE", time(created));
        out.text("ORIGINATOR", header.originator().orElse("NEARPASS"));
        out.text("MESSAGE_ID", header.id().orElse(id));
        out.end();
        out.begin("body");
        out.begin("relativeMetadataData");
        comments(conjunction, pc);
        out.text("TCA", tca);
        out.number("MISS_DISTANCE", conjunction.missDistance(), Measure.M);
        out.number("RELATIVE_SPEED", conjunction.relativeSpeed(), Measure.M_PER_S);
        out.begin("relativeStateVector");
        RtnAxes axes = conjunction.primary().axes();
        vector("RELATIVE_POSITION_?", "RTN", axes.toLocal(conjunction.relativePosition()), Measure.M);
        vector("RELATIVE_VELOCITY_?", "RTN", axes.toLocal(conjunction.relativeVelocity()), Measure.M_PER_S);
        out.end();
        pc.ifPresent(estimate -> {
            out.number("COLLISION_PROBABILITY", estimate.value(), Measure.NONE);
            header.pcMethod().ifPresent(method -> out.text("COLLISION_PROBABILITY_METHOD", method));
        });
        out.end();
        object("OBJECT1", primary);
        object("OBJECT2", secondary);
        out.end();
    }

    private void comments(Conjunction conjunction, Optional<PcEstimate> pc) {
        out.comment("HBR = " + BigDecimal.valueOf(conjunction.hardBodyRadius()).toPlainString() + " [m]");
        if (conjunction.crossCovariance().isPresent()) {
            out.comment("The errors of the two objects are correlated, which this message does not carry.");
        }
        for (Finding finding : pc.map(PcEstimate::findings).orElse(List.of())) {
            if (finding.severity() != Finding.Severity.NOTE || finding.key().equals(PcEstimate.UPPER_BOUND)) {
                out.comment("Pc " + finding.severity() + ": " + finding.message());
            }
        }
    }

    private void object(String role, ObjectState state) {
        SpaceObject object = state.object();
        out.begin("segment");
        out.begin("metadata");
        out.text("OBJECT", role);
        out.text("OBJECT_DESIGNATOR", object.id());
        out.text("CATALOG_NAME", object.catalogNumber().isPresent() ? "SATCAT" : "UNKNOWN");
        out.text("OBJECT_NAME", object.name());
        out.text("INTERNATIONAL_DESIGNATOR", object.designator());
        out.text("EPHEMERIS_NAME", "NONE");
        out.text("COVARIANCE_METHOD", state.covariance().isPresent() ? "CALCULATED" : "DEFAULT");
        out.text("MANEUVERABLE", "N/A");
        out.text("REF_FRAME", "EME2000");
        out.end();
        out.begin("data");
        out.begin("stateVector");
        vector("?", "XYZ", state.position(), Measure.KM);
        vector("?_DOT", "XYZ", state.velocity(), Measure.KM_PER_S);
        out.end();
        covariance(state.rtnCovariance()
                .orElse(Covariance.ofRtnSigmas(PLACEHOLDER_SIGMA, PLACEHOLDER_SIGMA, PLACEHOLDER_SIGMA)));
        out.end();
        out.end();
    }

    private void covariance(Covariance rtn) {
        out.begin("covarianceMatrix");
        for (int row = 0; row < AXES.size(); row++) {
            for (int column = 0; column <= row; column++) {
                Measure unit = row < 3 ? Measure.M2 : column < 3 ? Measure.M2_PER_S : Measure.M2_PER_S2;
                double term = row < rtn.size() ? rtn.get(row, column) : 0;
                out.number("C" + AXES.get(row) + "_" + AXES.get(column), term, unit);
            }
        }
        out.end();
    }

    /** The name of each axis takes the place of the question mark in the key. */
    private void vector(String key, String axes, Vector3D vector, Measure unit) {
        double[] components = vector.toArray();
        for (int i = 0; i < components.length; i++) {
            out.number(key.replace('?', axes.charAt(i)), components[i], unit);
        }
    }

    private String time(AbsoluteDate date) {
        return date.getComponents(utc).toStringWithoutUtcOffset(utc.minuteDuration(date), SECOND_DIGITS);
    }
}
