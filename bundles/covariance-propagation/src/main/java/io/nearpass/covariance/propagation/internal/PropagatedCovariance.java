package io.nearpass.covariance.propagation.internal;

import io.nearpass.api.Attachments;
import io.nearpass.api.Finding;
import io.nearpass.api.covariance.CovarianceEstimate;
import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.covariance.CovarianceQuery;
import io.nearpass.api.covariance.DensityUncertainty;
import io.nearpass.api.covariance.ProcessNoise;
import io.nearpass.api.orbit.BurnPlan;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.DensitySensitivity;
import io.nearpass.api.orbit.Dynamics;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.astro.Passage;
import io.nearpass.astro.StateVectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * What all models from epoch share. Each carries the errors at epoch in its own way. Process noise and the density
 * error are independent of those, and are added through the linear response (Vincent 2016, section 3).
 */
abstract class PropagatedCovariance implements CovarianceModel {
    /** Returns the 6×6 covariance at the end, along the RTN axes. */
    abstract RealMatrix carry(EpochErrors errors, CovarianceQuery query, Consumer<Finding> findings);

    @Override
    public final CovarianceEstimate covariance(CovarianceQuery query) {
        Optional<Dynamics> dynamics = query.trajectory().flatMap(Trajectory::dynamics);
        if (!(query.orbit() instanceof ObjectState start) || dynamics.isEmpty()) {
            return CovarianceEstimate.none(
                    CovarianceEstimate.NOT_APPLICABLE, "it was not propagated from a state, as of an OPM or VCM");
        }
        if (start.covariance().isEmpty()) {
            return CovarianceEstimate.none("covariance.missing", "its state at epoch has no covariance");
        }
        List<Finding> findings = new ArrayList<>();
        EpochErrors errors = EpochErrors.of(start, query.state().epoch(), dynamics.get(), findings::add);
        Passage passage = errors.passage();
        RealMatrix noise = query.inputs()
                .get(ProcessNoise.class)
                .map(given -> StateVectors.mapped(passage.endToLocal(), Sensitivity.noise(passage, given)))
                .orElseGet(() -> MatrixUtils.createRealMatrix(6, 6));
        RealMatrix covariance = carry(errors, query, findings::add).add(noise);
        double density = query.inputs()
                .get(DensityUncertainty.class)
                .map(DensityUncertainty::sigma)
                .orElse(0.0);
        Attachments facts = Attachments.NONE;
        if (density > 0) {
            RealVector g = passage.endToLocal().operate(Sensitivity.column(passage, Passage.DRAG));
            covariance = covariance.add(g.outerProduct(g).scalarMultiply(density * density));
            facts = facts.with(new DensitySensitivity(
                    density, StateVectors.vector(g.toArray(), 0), StateVectors.vector(g.toArray(), 3)));
        } else if (noise.getNorm1() == 0) {
            findings.add(Finding.warning(
                    "covariance.no-force-error",
                    "with no process noise or density uncertainty, a propagated covariance is apt to be too small"));
        }
        if (start.attachments().get(BurnPlan.class).isPresent()) {
            findings.add(Finding.warning(
                    "covariance.exact-burns", "the burns of object " + start.object() + " count as free of error"));
        }
        Covariance result = Covariance.inRtn(covariance.getData());
        return new CovarianceEstimate(
                Optional.of(result), findings, facts.with(new Origin(errors, density, noise, query.state(), result)));
    }
}
