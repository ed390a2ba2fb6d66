package io.nearpass.engine.internal;

import io.nearpass.api.Attachments;
import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.ProviderId;
import io.nearpass.api.covariance.CovarianceEstimate;
import io.nearpass.api.covariance.CovarianceQuery;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.EstimatorRun;
import io.nearpass.api.engine.ProviderKind;
import io.nearpass.api.engine.RiskLevel;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The assessment of one conjunction: covariance model, correlation model, then estimator. What is known so far is kept,
 * so that a stage that fails or hangs still leaves the geometry and the maximum Pc.
 */
final class AssessmentJob {
    private final Whiteboard whiteboard;
    private final Settings settings;
    private final AssessmentOptions options;
    private final Map<ProviderKind, ProviderId> providers = new ConcurrentHashMap<>();
    private final Set<Finding> findings = new CopyOnWriteArraySet<>();
    private volatile Conjunction conjunction;
    private volatile Verdict verdict = Verdict.NONE;
    private volatile boolean underPolicy;
    private volatile Attachments messageFacts = Attachments.NONE;
    private volatile OptionalDouble independentPc = OptionalDouble.empty();

    AssessmentJob(
            Whiteboard whiteboard,
            Settings settings,
            AssessmentOptions options,
            Conjunction conjunction,
            List<Finding> findings) {
        this.whiteboard = whiteboard;
        this.settings = settings;
        this.options = options;
        this.conjunction = conjunction;
        this.findings.addAll(findings);
    }

    /** Records a provider that had a part in the conjunction before this job. */
    AssessmentJob after(ProviderKind kind, ProviderId provider) {
        providers.put(kind, provider);
        return this;
    }

    /** Records what a message says of the conjunction as a whole. */
    AssessmentJob about(Attachments facts) {
        messageFacts = facts;
        return this;
    }

    /** Assesses the conjunction with the covariances that the chosen model gives. */
    Assessment withModel(Calls calls, CovarianceQuery primary, CovarianceQuery secondary) {
        setStates(primary.state().withoutCovariance(), secondary.state().withoutCovariance());
        try {
            List<CovarianceStage.Answer> answers = new CovarianceStage(whiteboard.covariances(), options)
                    .ask(calls, List.of(primary, secondary), findings::add);
            ProviderId first = answers.get(0).provider();
            ProviderId second = answers.get(1).provider();
            providers.put(ProviderKind.COVARIANCE, first);
            if (!first.equals(second)) {
                findings.add(Finding.note("covariance.model", "the secondary's covariance model is " + second.id()));
            }
            List<Finding> reasons = new ArrayList<>();
            setStates(
                    accept(primary.state(), answers.get(0).estimate(), reasons),
                    accept(secondary.state(), answers.get(1).estimate(), reasons));
            if (!reasons.isEmpty()) {
                return failed(reasons);
            }
            correlate(calls);
            return estimate(calls);
        } catch (NearpassException e) {
            return failed(e);
        }
    }

    /** Assesses the conjunction with the covariances that it has. */
    Assessment asGiven(Calls calls) {
        List<Finding> reasons = new ArrayList<>();
        ObjectState primary = accept(conjunction.primary(), own(conjunction.primary()), reasons);
        ObjectState secondary = accept(conjunction.secondary(), own(conjunction.secondary()), reasons);
        if (!reasons.isEmpty()) {
            setStates(primary, secondary);
            return failed(reasons);
        }
        try {
            return estimate(calls);
        } catch (NearpassException e) {
            return failed(e);
        }
    }

    /** Runs one of the above. If an estimator hangs under the policy, it is set aside and the policy starts over. */
    Assessment supervised(Supervisor supervisor, Function<Calls, Assessment> work) {
        underPolicy = false;
        return supervisor.run(settings.timeLimit(), work, hang -> {
            if (!underPolicy) {
                return failed(hang);
            }
            findings.add(Finding.warning(hang.key(), hang.toFinding().message()));
            return supervised(supervisor, work);
        });
    }

    /** Adds the cross-covariance, if there is one, and finds the Pc without it for comparison. */
    private void correlate(Calls calls) {
        Conjunction independent = conjunction;
        new CorrelationStage(whiteboard.correlations(), options, settings.defaultCorrelation())
                .ask(calls, independent, messageFacts, findings::add)
                .ifPresent(answer -> {
                    providers.put(ProviderKind.CORRELATION, answer.provider());
                    conjunction = independent.withCrossCovariance(answer.cross());
                    independentPc = pcOf(calls, independent);
                });
    }

    private OptionalDouble pcOf(Calls calls, Conjunction other) {
        try {
            return whiteboard
                    .estimators()
                    .withChosen(options.estimator(), finding -> {}, provider -> consult(calls, provider, other))
                    .chosen()
                    .flatMap(EstimatorRun::estimate)
                    .stream()
                    .mapToDouble(PcEstimate::value)
                    .findFirst();
        } catch (NearpassException e) {
            // The comparison is an extra. If the cause stops the Pc itself too, it is reported there.
            return OptionalDouble.empty();
        }
    }

    /** Returns what is known, with the reason why there is no Pc. */
    private Assessment failed(NearpassException cause) {
        return failed(List.of(cause.toFinding()));
    }

    private Assessment failed(List<Finding> reasons) {
        String message = reasons.stream().map(Finding::message).collect(Collectors.joining("; "));
        Finding error = Finding.invalid(reasons.get(0).key(), message);
        return result(Optional.empty(), Optional.of(error), RiskLevel.UNKNOWN);
    }

    private Assessment estimate(Calls calls) {
        List<Finding> flaws = findings.stream()
                .filter(f -> f.severity() == Finding.Severity.INVALID)
                .toList();
        if (!flaws.isEmpty()) {
            findings.removeAll(flaws);
            return failed(flaws);
        }
        verdict = whiteboard
                .estimators()
                .withChosen(options.estimator(), findings::add, p -> consult(calls, p, conjunction));
        findings.addAll(verdict.findings());
        EstimatorRun chosen = verdict.chosen()
                .orElseThrow(() -> new NearpassException(
                        "auto.no-estimator", verdict.reason().orElseThrow()));
        PcEstimate pc = chosen.estimate().orElseThrow();
        providers.put(ProviderKind.ESTIMATOR, chosen.provider());
        findings.addAll(pc.findings());
        if (pc.value() == 0 && findings.stream().anyMatch(CovarianceCheck::isDefect)) {
            setStates(
                    conjunction.primary().withoutCovariance(),
                    conjunction.secondary().withoutCovariance());
            throw new NearpassException(
                    CovarianceCheck.INDEFINITE, "a covariance that is not positive definite cannot show that Pc is 0");
        }
        return result(Optional.of(pc), Optional.empty(), settings.level(pc.value()));
    }

    private Verdict consult(Calls calls, Installed<PcEstimator> provider, Conjunction subject) {
        underPolicy = provider.equals(whiteboard.auto());
        if (underPolicy) {
            return new AutoPolicy(calls, whiteboard.estimators(), subject, options.pcOptions(), settings.redThreshold())
                    .decide();
        }
        return Verdict.of(Verdict.run(calls, provider, subject, options.pcOptions()));
    }

    /** Returns the state with the estimated covariance, or else with none, and adds the reason. */
    private ObjectState accept(ObjectState state, CovarianceEstimate estimate, List<Finding> reasons) {
        ObjectState bare = state.withoutCovariance().withAttachments(estimate.attachments());
        if (estimate.covariance().isEmpty()) {
            reasons.add(about(state, estimate.findings().stream().findFirst().orElse(missing())));
            return bare;
        }
        Covariance covariance = estimate.covariance().get();
        Optional<Finding> objection =
                conjunction.planeOnly() ? Optional.empty() : CovarianceCheck.objection(covariance);
        if (objection.isPresent()) {
            reasons.add(about(state, objection.get()));
            return bare;
        }
        findings.addAll(estimate.findings());
        CovarianceCheck.doubt(covariance).ifPresent(doubt -> findings.add(about(state, doubt)));
        return bare.withCovariance(covariance);
    }

    private static CovarianceEstimate own(ObjectState state) {
        return new CovarianceEstimate(state.covariance(), List.of(), Attachments.NONE);
    }

    private static Finding missing() {
        return Finding.invalid("covariance.missing", "it has no covariance");
    }

    private static Finding about(ObjectState state, Finding finding) {
        return new Finding(finding.severity(), finding.key(), "object " + state.object() + ": " + finding.message());
    }

    private void setStates(ObjectState primary, ObjectState secondary) {
        conjunction = Conjunction.of(primary, secondary, conjunction.hardBodyRadius());
    }

    private Assessment result(Optional<PcEstimate> pc, Optional<Finding> error, RiskLevel level) {
        Conjunction known = conjunction;
        return new Result(
                known,
                pc,
                error,
                Result.maximumOf(known),
                level,
                providers,
                List.copyOf(findings),
                verdict.runs(),
                verdict.reason(),
                pc.isPresent() ? independentPc : OptionalDouble.empty());
    }
}
