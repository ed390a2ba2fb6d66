package io.nearpass.covariance.basic.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.Provider;
import io.nearpass.api.Setting;
import io.nearpass.api.covariance.CovarianceEstimate;
import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.covariance.CovarianceQuery;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.astro.ConsistentCovariance;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The same configured RTN sigmas for every object at every time, with the velocity errors that they imply. */
@Component(configurationPid = FixedCovariance.PID, property = "service.ranking:Integer=-10")
@Designate(ocd = FixedCovariance.Config.class)
@Provider(id = "fixed", description = "The same configured RTN sigmas for every object")
public final class FixedCovariance implements CovarianceModel {
    static final String PID = "io.nearpass.covariance.fixed";

    private final CovarianceEstimate estimate;

    /** The defaults are of the size of an element set's error in low orbit, a day or two from its epoch. */
    @ObjectClassDefinition(name = "Nearpass fixed covariance")
    public @interface Config {
        @AttributeDefinition(description = "Radial sigma, m")
        String sigma_radial() default "100";

        @AttributeDefinition(description = "In-track sigma, m")
        String sigma_intrack() default "1000";

        @AttributeDefinition(description = "Cross-track sigma, m")
        String sigma_crosstrack() default "200";
    }

    @Activate
    public FixedCovariance(Config config) {
        this(config.sigma_radial(), config.sigma_intrack(), config.sigma_crosstrack());
    }

    FixedCovariance(String radial, String inTrack, String crossTrack) {
        estimate = estimate(radial, inTrack, crossTrack);
    }

    @Override
    public CovarianceEstimate covariance(CovarianceQuery query) {
        return estimate.covariance()
                .map(position -> new CovarianceEstimate(
                        Optional.of(ConsistentCovariance.of(query.state(), position)),
                        estimate.findings(),
                        estimate.attachments()))
                .orElse(estimate);
    }

    /** A mistyped sigma is reported with each result, rather than making the provider vanish. */
    private static CovarianceEstimate estimate(String radial, String inTrack, String crossTrack) {
        try {
            return CovarianceEstimate.of(
                    Covariance.ofRtnSigmas(
                            Setting.positive(PID, "sigma.radial", radial),
                            Setting.positive(PID, "sigma.intrack", inTrack),
                            Setting.positive(PID, "sigma.crosstrack", crossTrack)),
                    Finding.warning(
                            "covariance.assumed",
                            "RTN sigmas of " + radial + ", " + inTrack + " and " + crossTrack + " m are assumed"));
        } catch (NearpassException e) {
            return CovarianceEstimate.none(e.key(), e.toFinding().message());
        }
    }
}
