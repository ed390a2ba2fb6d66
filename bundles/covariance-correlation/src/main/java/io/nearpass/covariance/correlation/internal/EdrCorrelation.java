package io.nearpass.covariance.correlation.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import io.nearpass.api.Setting;
import io.nearpass.api.covariance.CorrelationEstimate;
import io.nearpass.api.covariance.CorrelationModel;
import io.nearpass.api.covariance.CorrelationQuery;
import io.nearpass.api.covariance.DensityUncertainty;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.DensitySensitivity;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitDetermination;
import io.nearpass.api.pc.MessageHeader;
import io.nearpass.astro.KeplerMotion;
import io.nearpass.astro.StateVectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * The shared density error, from each object's energy dissipation rate and prediction time (Casali et al. 2018, eq.
 * 20). The equation gives the displacement along the velocity. The other components are those that the object's own
 * covariance finds most likely with it, so that the term fits into a covariance that is thin across the path.
 */
@Component(configurationPid = EdrCorrelation.PID, property = "service.ranking:Integer=-10")
@Designate(ocd = EdrCorrelation.Config.class)
@Provider(id = "edr", description = "A shared density error, from SEDR and prediction time")
public final class EdrCorrelation implements CorrelationModel {
    static final String PID = "io.nearpass.correlation.edr";

    private final String defaultSigma;

    /** The configuration. */
    @ObjectClassDefinition(name = "Nearpass EDR correlation")
    public @interface Config {
        @AttributeDefinition(description = "Sigma of the density forecast as a share, where a request gives none")
        String density_sigma() default "0.1";
    }

    @Activate
    public EdrCorrelation(Config config) {
        this(config.density_sigma());
    }

    EdrCorrelation(String defaultSigma) {
        this.defaultSigma = defaultSigma;
    }

    @Override
    public CorrelationEstimate correlation(CorrelationQuery query) {
        List<Finding> findings = new ArrayList<>();
        Optional<DensityUncertainty> given = query.inputs().get(DensityUncertainty.class);
        double sigma = given.map(DensityUncertainty::sigma)
                .orElseGet(() -> Setting.positive(PID, "density.sigma", defaultSigma));
        if (given.isEmpty()) {
            findings.add(Finding.warning(
                    "correlation.assumed", "no density uncertainty is given, so " + sigma + " is assumed"));
        }
        Optional<AbsoluteDate> created = query.inputs().get(MessageHeader.class).flatMap(MessageHeader::creationDate);
        List<DensitySensitivity> both = new ArrayList<>();
        for (ObjectState state :
                List.of(query.conjunction().primary(), query.conjunction().secondary())) {
            Optional<DensitySensitivity> found = sensitivity(state, created, sigma);
            if (found.isEmpty()) {
                return CorrelationEstimate.none(
                        "correlation.no-data",
                        "object " + state.object() + " has no SEDR, or no time before TCA from which it was predicted,"
                                + " so the errors count as independent");
            }
            both.add(found.get());
        }
        return SharedDensity.of(query.conjunction(), both.get(0), both.get(1), findings);
    }

    static Optional<DensitySensitivity> sensitivity(ObjectState state, Optional<AbsoluteDate> created, double sigma) {
        Optional<OrbitDetermination> known = state.attachments().get(OrbitDetermination.class);
        double rate = known.map(od -> od.parameters().energyDissipationRate().orElse(Double.NaN))
                .orElse(Double.NaN);
        double time = known.flatMap(od -> od.fit().lastObservationEnd().or(od.fit()::lastObservationStart))
                .or(() -> created)
                .map(last -> state.epoch().durationFrom(last))
                .orElse(Double.NaN);
        // Eq. 20, in which n √(μ a) = μ / a.
        double lead = 1.5 * rate * time * time * KeplerMotion.semiMajorAxis(state) / KeplerMotion.MU;
        if (!(time >= 0 && Double.isFinite(lead))) {
            return Optional.empty();
        }
        Covariance covariance = state.rtnCovariance().orElseThrow();
        Vector3D along = state.axes().toLocal(state.velocity()).normalize();
        double gain = lead * state.velocity().getNorm() / covariance.varianceAlong(along);
        double[] effect = new double[6];
        for (int i = 0; i < covariance.size() && Double.isFinite(gain); i++) {
            effect[i] = gain * along.dotProduct(StateVectors.vector(covariance.toArray()[i], 0));
        }
        return Optional.of(
                new DensitySensitivity(sigma, StateVectors.vector(effect, 0), StateVectors.vector(effect, 3)));
    }
}
