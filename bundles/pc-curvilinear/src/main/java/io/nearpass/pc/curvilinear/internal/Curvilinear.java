package io.nearpass.pc.curvilinear.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcMethod;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.astro.CollisionPoint;
import io.nearpass.astro.DiscIntegral;
import io.nearpass.astro.PlaneModel;
import io.nearpass.astro.ShortEncounter;
import io.nearpass.astro.UncertainOrbits;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The plane integral, linearised at the most likely collision instead of the nominal states. For short encounters. */
@Component(property = "service.ranking:Integer=-10")
@Provider(id = "curvilinear", description = "Plane integral at the most likely collision; errors follow the orbit")
@PcMethod(model = PcMethod.Model.CURVILINEAR, cost = 15)
public final class Curvilinear implements PcEstimator {
    @Override
    public PcEstimate estimate(Conjunction conjunction, PcOptions options) {
        if (!conjunction.hasVelocityCovariance()) {
            return PlaneModel.exact(conjunction, options);
        }
        UncertainOrbits orbits = UncertainOrbits.of(conjunction);
        CollisionPoint point = CollisionPoint.find(orbits, conjunction.hardBodyRadius());
        List<Finding> findings = new ArrayList<>(orbits.findings());
        findings.addAll(PlaneModel.repairs(point.plane()));
        ShortEncounter.objection(conjunction, options, point, orbits.period()).ifPresent(findings::add);
        return PcEstimate.of(DiscIntegral.of(point.plane())).withFindings(findings);
    }
}
