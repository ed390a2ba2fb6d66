package io.nearpass.risk.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.api.risk.Forecast;
import io.nearpass.api.risk.ForecastOptions;
import io.nearpass.api.risk.PlaneIntegral;
import io.nearpass.astro.CollisionPoint;
import io.nearpass.astro.PlaneModel;
import io.nearpass.astro.ShortEncounter;
import io.nearpass.astro.UncertainOrbits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** Vincent's confidence (2016, section 2), for ellipses of any shape and orientation. */
final class Forecaster {
    private static final int GRID = 10;
    private static final double GRID_STEP = 0.25;

    /** The range in which scales are searched, as a natural logarithm. */
    private static final double SCALE_RANGE = 30;

    private Forecaster() {}

    /** Takes the plane at the likeliest collision, where the errors are long enough to bend with the orbit. */
    static Forecast of(Conjunction conjunction, ForecastOptions options) {
        EncounterPlane plane = conjunction.encounterPlane();
        List<Finding> findings = new ArrayList<>();
        Optional<Finding> objection = ShortEncounter.objection(conjunction, PcOptions.DEFAULT);
        if (objection.isEmpty() && conjunction.hasVelocityCovariance()) {
            UncertainOrbits orbits = UncertainOrbits.of(conjunction);
            CollisionPoint point = CollisionPoint.find(orbits, conjunction.hardBodyRadius());
            objection = ShortEncounter.objection(conjunction, PcOptions.DEFAULT, point, orbits.period());
            plane = point.converged() ? point.plane() : plane;
        }
        objection.ifPresent(findings::add);
        findings.addAll(PlaneModel.repairs(plane));
        return of(plane, options, findings);
    }

    static Forecast of(EncounterPlane present, ForecastOptions options, List<Finding> findings) {
        Forecast.Ellipse future = options.future(present);
        DangerRegion region = new DangerRegion(
                future.minorSigma(), future.majorSigma(), present.radius(), options.threshold(), PlaneIntegral.EXACT);
        List<Forecast.Cell> grid = new ArrayList<>();
        for (int i = 1; i <= GRID; i++) {
            for (int j = 1; j <= GRID; j++) {
                grid.add(new Forecast.Cell(
                        i * GRID_STEP,
                        j * GRID_STEP,
                        confidence(present.scaled(i * GRID_STEP), region.scaled(j * GRID_STEP), future.angle())));
            }
        }
        double safe = new BrentSolver(1e-8)
                .solve(1000, log -> region.scaled(Math.exp(log)).excess(0, 0), -SCALE_RANGE, SCALE_RANGE);
        double widest = new BrentOptimizer(1e-10, 1e-5)
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MAXIMIZE,
                        new UnivariateObjectiveFunction(
                                log -> region.scaled(Math.exp(log)).halfLength(0)),
                        new SearchInterval(safe - 4, safe))
                .getPoint();
        return new Forecast(
                options.threshold(),
                present,
                future,
                confidence(present, region, future.angle()),
                Math.exp(widest),
                Math.exp(safe),
                grid,
                findings);
    }

    /** Turns the present Gaussian into the axes of the future one. */
    private static double confidence(EncounterPlane present, DangerRegion region, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double minor = present.minorSigma() * present.minorSigma();
        double major = present.majorSigma() * present.majorSigma();
        // A plane's axes have no sign of their own, so they are laid to make both parts of the miss positive.
        double x = Math.abs(present.minorMiss());
        double y = Math.abs(present.majorMiss());
        return 1
                - region.chance(
                        cos * x - sin * y,
                        sin * x + cos * y,
                        cos * cos * minor + sin * sin * major,
                        sin * cos * (minor - major),
                        sin * sin * minor + cos * cos * major);
    }
}
