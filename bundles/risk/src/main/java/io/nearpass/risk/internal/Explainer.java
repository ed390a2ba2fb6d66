package io.nearpass.risk.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Setting;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.risk.Explanation;
import io.nearpass.api.risk.FValue;
import io.nearpass.api.risk.Geometry;
import io.nearpass.api.risk.PlaneAnalysis;
import io.nearpass.api.risk.PlaneIntegral;
import io.nearpass.api.risk.QualityCheck;
import io.nearpass.astro.MappedErrors;
import io.nearpass.astro.WorstCovariance;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Puts one message's explanation together. */
record Explainer(ConjunctionService engine, RiskConfig config, AssessmentOptions options, PlaneIntegral integral) {
    /** A curve has so many points for each factor of ten. */
    private static final int PER_DECADE = 12;

    private static final double MOST_INCONSISTENCY = 0.1;

    /** The plane integral misleads where it is off by more than this share. */
    private static final double PLANE_ERROR = 0.1;

    /** @param caveats what is known against the message from outside it */
    Explanation explain(ConjunctionMessage message, Assessment assessment, List<Finding> caveats) {
        Conjunction conjunction = assessment.conjunction();
        double threshold = Setting.positive(RiskConfig.PID, "alarm.threshold", config.alarm_threshold());
        Geometry geometry = Geometries.of(conjunction);
        List<QualityCheck> quality = Stream.of(conjunction.primary(), conjunction.secondary())
                .flatMap(state -> Quality.of(config, state, message.creationDate()).stream())
                .toList();
        Optional<PlaneAnalysis> plane = conjunction.hasCovariance() && conjunction.relativeSpeed() > 0
                ? Optional.of(analyse(conjunction, geometry, threshold))
                : Optional.empty();
        double pc = assessment.pcOrMaximum();
        FValue fValue = FValues.of(config, message, pc, geometry.rtnMiss(), quality);
        List<Finding> findings = new ArrayList<>(caveats);
        if (plane.isPresent() && assessment.pc().isPresent()) {
            double flat = Integrals.pc(integral, conjunction.encounterPlane());
            if (Math.abs(flat - pc) > PLANE_ERROR * pc) {
                findings.add(Finding.warning(
                        "explain.plane",
                        String.format(
                                Locale.ROOT,
                                "sensitivities, maxima and alarms rest on the plane integral, here %.1e",
                                flat)));
            }
        }
        if (Math.max(
                        fValue.riskWeights().consistencyRatio(),
                        fValue.qualityWeights().consistencyRatio())
                >= MOST_INCONSISTENCY) {
            findings.add(Finding.warning(
                    "explain.judgments",
                    "the configured judgments contradict each other, so the F-value means little"));
        }
        List<String> summary = new Summary(assessment, plane, quality, threshold).sentences();
        return new Explanation(message, assessment, summary, geometry, plane, fValue, quality, findings);
    }

    private PlaneAnalysis analyse(Conjunction conjunction, Geometry geometry, double threshold) {
        EncounterPlane plane = conjunction.encounterPlane();
        List<PlaneAnalysis.Point> byScale = curve(1, -2 * PER_DECADE, PER_DECADE, scale -> scaled(conjunction, scale));
        List<PlaneAnalysis.Point> around = curve(1, -1, 1, scale -> scaled(conjunction, scale));
        boolean diluted =
                around.size() == 3 ? around.get(0).pc() > around.get(2).pc() : WorstCovariance.worstScale(plane) < 1;
        return new PlaneAnalysis(
                plane,
                Sensitivities.of(conjunction, geometry, integral),
                Maxima.of(plane, integral),
                diluted,
                byScale,
                curve(plane.radius(), -PER_DECADE, PER_DECADE / 2, conjunction::withHardBodyRadius),
                alarms(plane, threshold, integral));
    }

    static PlaneAnalysis.Alarms alarms(EncounterPlane plane, double threshold, PlaneIntegral integral) {
        DangerRegion region = DangerRegion.of(plane, threshold, integral);
        return new PlaneAnalysis.Alarms(
                threshold,
                1 - region.chance(0, 0),
                1 - region.chance(plane.radius(), 0),
                region.chance(0, plane.radius()),
                region.chance(plane.minorMiss(), plane.majorMiss()));
    }

    private static Conjunction scaled(Conjunction conjunction, double scale) {
        Vector3D factors = new Vector3D(scale, scale, scale);
        return MappedErrors.conjunction(
                conjunction,
                MappedErrors.scaled(conjunction.primary(), factors),
                MappedErrors.scaled(conjunction.secondary(), factors));
    }

    /** Points at which no estimator is valid are left out. A curve needs no more than a few per cent. */
    private List<PlaneAnalysis.Point> curve(double centre, int from, int to, DoubleFunction<Conjunction> at) {
        AssessmentOptions quick = AssessmentOptions.builder()
                .estimator("auto")
                .pcOptions(options.pcOptions().withPrecision(0.05).withTrialLimit(20_000))
                .build();
        return IntStream.rangeClosed(from, to)
                .mapToDouble(step -> centre * Math.pow(10, (double) step / PER_DECADE))
                .boxed()
                .flatMap(x -> engine.explore(at.apply(x), quick).pc().stream()
                        .map(pc -> new PlaneAnalysis.Point(x, pc.value())))
                .toList();
    }
}
