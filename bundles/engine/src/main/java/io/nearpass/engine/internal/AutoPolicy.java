package io.nearpass.engine.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.Provider;
import io.nearpass.api.engine.EstimatorRun;
import io.nearpass.api.engine.ProviderKind;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcMethod;
import io.nearpass.api.pc.PcMethod.Model;
import io.nearpass.api.pc.PcOptions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Takes the cheapest estimate that is valid for an encounter. It knows no estimator by name, only what each declares
 * and finds. A plane integral cannot tell when it is wrong, so it counts only where a curvilinear one confirms it; and
 * a curvilinear one says itself when the encounter is too slow, too long or too far from TCA for it.
 */
final class AutoPolicy {
    static final String ID = "auto";

    /** Two values this near, as a share, agree. */
    private static final double AGREEMENT = 1e-3;

    /** An upper bound below this is as good as an estimate, and far cheaper than sampling for one. */
    private static final double NEGLIGIBLE = 1e-12;

    private static final Comparator<Installed<PcEstimator>> BY_COST = Comparator.comparingDouble(AutoPolicy::cost);

    private final Calls calls;
    private final Conjunction conjunction;
    private final PcOptions options;
    private final double redThreshold;
    private final Providers<PcEstimator> estimators;
    private final List<EstimatorRun> runs = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    AutoPolicy(
            Calls calls,
            Providers<PcEstimator> estimators,
            Conjunction conjunction,
            PcOptions options,
            double redThreshold) {
        this.calls = calls;
        this.conjunction = conjunction;
        this.options = options;
        this.redThreshold = redThreshold;
        this.estimators = estimators;
    }

    /** Returns the entry by which users select the policy. It ranks 0, and wins a tie. */
    static Installed<PcEstimator> entry(String bundle, String version) {
        Map<String, Object> properties =
                Map.of(Provider.ID, ID, Provider.DESCRIPTION, "The cheapest estimator that is valid for the encounter");
        return new Installed<>(ProviderKind.ESTIMATOR.label(), -1, bundle, version, properties, () -> null);
    }

    Verdict decide() {
        Optional<EstimatorRun> plane = cheapestValid(Model.PLANE);
        if (!conjunction.hasVelocityCovariance()
                && !runs.isEmpty()
                && runs.get(0).estimate().isPresent()) {
            return take(plane.orElse(runs.get(0)), "only the plane model applies without velocity covariance");
        }
        Optional<EstimatorRun> curved = cheapestValid(Model.CURVILINEAR);
        if (curved.isPresent()) {
            return plane.isPresent() && agree(plane.get(), curved.get())
                    ? take(plane.get(), "the encounter is short, and errors that follow the orbits give the same value")
                    : take(curved.get(), "the encounter is short, but the plane value is not confirmed");
        }
        String why = doubts(Model.CURVILINEAR).orElse("no estimator for short encounters gave a value");
        return cheapestValid(Model.GENERAL).map(run -> take(run, why)).orElseGet(() -> lastResort(plane));
    }

    /** A value that may be far too small must not pass for a Pc. One that is too large or red can do no such harm. */
    private Verdict lastResort(Optional<EstimatorRun> plane) {
        List<EstimatorRun> valued =
                runs.stream().filter(run -> run.estimate().isPresent()).toList();
        if (plane.isPresent() && valued.stream().allMatch(run -> run.model().equals(Optional.of(Model.PLANE)))) {
            findings.add(Finding.warning("auto.unconfirmed", "no estimator could check the plane value"));
            return take(plane.get(), "only the plane model gave a value");
        }
        if (valued.isEmpty()) {
            Optional<EstimatorRun> undeclared = firstValid(provider ->
                    Verdict.model(provider).isEmpty() && !provider.id().equals(ID));
            if (undeclared.isPresent()) {
                findings.add(Finding.warning("auto.unconfirmed", "this estimator does not declare where it holds"));
                return take(undeclared.get(), "no estimator that declares its model gave a value");
            }
        }
        Comparator<EstimatorRun> byValue = Comparator.comparingDouble(AutoPolicy::value);
        return valued.stream()
                .filter(AutoPolicy::isBound)
                .min(byValue)
                .map(run -> take(run, "no estimate is valid here, so this is the least upper bound"))
                .or(() -> valued.stream()
                        .filter(run -> value(run) >= redThreshold)
                        .max(byValue)
                        .map(run -> take(run, "no estimate is valid here, so this is the most cautious one")))
                .orElseGet(this::refusal);
    }

    private Verdict refusal() {
        String reasons = Stream.of(Model.values())
                .map(this::doubts)
                .flatMap(Optional::stream)
                .distinct()
                .collect(Collectors.joining("; "));
        String reason =
                "no installed estimator is valid for this encounter" + (reasons.isEmpty() ? "" : ": " + reasons);
        return new Verdict(Optional.empty(), runs, Optional.of(reason), findings);
    }

    private Optional<EstimatorRun> cheapestValid(Model model) {
        int before = runs.size();
        Optional<EstimatorRun> found = firstValid(provider -> Verdict.declares(provider, model));
        if (runs.size() == before) {
            findings.add(Finding.warning(
                    "auto.missing",
                    "no estimator of the " + model.name().toLowerCase(Locale.ROOT) + " model is installed"));
        }
        return found;
    }

    private Optional<EstimatorRun> firstValid(Predicate<Installed<PcEstimator>> wanted) {
        List<Installed<PcEstimator>> candidates = estimators.usable(wanted);
        candidates.sort(BY_COST);
        for (Installed<PcEstimator> provider : candidates) {
            EstimatorRun run = attempt(provider);
            runs.add(run);
            if (run.valid() || (isBound(run) && value(run) < NEGLIGIBLE)) {
                return Optional.of(run);
            }
        }
        return Optional.empty();
    }

    private EstimatorRun attempt(Installed<PcEstimator> provider) {
        try {
            return Verdict.run(calls, provider, conjunction, options);
        } catch (NearpassException e) {
            if (e.key().equals(Calls.FAILED)) {
                findings.add(Finding.warning(e.key(), e.toFinding().message()));
            }
            return new EstimatorRun(
                    provider.identity(), Verdict.model(provider), Optional.empty(), Optional.of(e.toFinding()));
        }
    }

    /** Returns the first thing that speaks against the estimators of a model. */
    private Optional<String> doubts(Model model) {
        return runs.stream()
                .filter(run -> run.model().equals(Optional.of(model)))
                .flatMap(run -> run.estimate().map(e -> e.findings().stream()).orElseGet(run.failure()::stream))
                .filter(finding -> finding.severity() == Finding.Severity.INVALID)
                .map(Finding::message)
                .findFirst();
    }

    private Verdict take(EstimatorRun run, String reason) {
        return new Verdict(Optional.of(run), runs, Optional.of(reason), findings);
    }

    private static boolean agree(EstimatorRun first, EstimatorRun second) {
        return Math.abs(value(first) - value(second)) <= AGREEMENT * value(second);
    }

    private static boolean isBound(EstimatorRun run) {
        return run.estimate().filter(PcEstimate::upperBound).isPresent();
    }

    private static double value(EstimatorRun run) {
        return run.estimate().orElseThrow().value();
    }

    private static double cost(Installed<PcEstimator> provider) {
        return provider.number(PcMethod.COST).orElse(Double.MAX_VALUE);
    }
}
