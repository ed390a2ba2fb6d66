package io.nearpass.engine.internal;

import io.nearpass.api.Attachments;
import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import io.nearpass.api.ProviderId;
import io.nearpass.api.covariance.CovarianceEstimate;
import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.covariance.CovarianceQuery;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ProviderKind;
import io.nearpass.api.orbit.DensitySensitivity;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.Trajectory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.framework.Constants;

/** Gets an object's covariance from the chosen model or, under {@code auto}, from the first that has one. */
record CovarianceStage(Providers<CovarianceModel> models, AssessmentOptions options) {
    /** From the object's own covariance to one that is inferred. None of them makes one up without saying so. */
    private static final List<String> AUTO_ORDER = List.of("message", "ephemeris", "linear", "history");

    private static final String AUTO = AssessmentOptions.AUTO_COVARIANCE;

    /** An estimate, and who gave it. */
    record Answer(CovarianceEstimate estimate, ProviderId provider) {}

    /** Returns the policy as it stands among the models. */
    static Installed<CovarianceModel> entry(String bundle, String version) {
        Map<String, Object> properties = Map.of(
                Provider.ID,
                AUTO,
                Provider.DESCRIPTION,
                "For each object, the model that suits its orbit data",
                Constants.SERVICE_RANKING,
                Integer.MIN_VALUE);
        return new Installed<>(ProviderKind.COVARIANCE.label(), -1, bundle, version, properties, () -> null);
    }

    /** Returns the query for a state, with the caller's inputs. */
    static CovarianceQuery query(ObjectState state, Optional<Trajectory> trajectory, AssessmentOptions options) {
        return new CovarianceQuery(state, trajectory, options.inputs().with(options.pcOptions()));
    }

    /** Asks one provider for all queries, and multiplies the sigmas by the primary's and then the secondary's scale. */
    List<Answer> ask(Calls calls, List<CovarianceQuery> queries, Consumer<Finding> findings) {
        return models.withChosen(options.covariance(), findings, provider -> {
            List<Answer> answers = new ArrayList<>();
            for (CovarianceQuery query : queries) {
                Answer answer =
                        provider.id().equals(AUTO) ? first(calls, provider, query) : ask(calls, provider, query);
                double scale = answers.isEmpty() ? options.primaryScale() : options.secondaryScale();
                answers.add(new Answer(scaled(answer.estimate(), query.state(), scale), answer.provider()));
            }
            return answers;
        });
    }

    private static Answer ask(Calls calls, Installed<CovarianceModel> provider, CovarianceQuery query) {
        return new Answer(calls.invoke(provider, model -> model.covariance(query)), provider.identity());
    }

    private Answer first(Calls calls, Installed<CovarianceModel> policy, CovarianceQuery query) {
        CovarianceEstimate refusal = CovarianceEstimate.none("covariance.missing", "no model has a covariance for it");
        for (String id : AUTO_ORDER) {
            Optional<Answer> answer = models.find(id).map(provider -> ask(calls, provider, query));
            if (answer.isPresent() && answer.get().estimate().covariance().isPresent()) {
                return answer.get();
            }
            refusal = answer.map(Answer::estimate)
                    .filter(estimate -> estimate.findings().stream()
                            .noneMatch(finding -> finding.key().equals(CovarianceEstimate.NOT_APPLICABLE)))
                    .orElse(refusal);
        }
        return new Answer(refusal, policy.identity());
    }

    /** The density error scales with the rest, so that the part which both objects share stays a part. */
    private static CovarianceEstimate scaled(CovarianceEstimate estimate, ObjectState state, double factor) {
        if (factor == 1 || estimate.covariance().isEmpty()) {
            return estimate;
        }
        List<Finding> findings = new ArrayList<>(estimate.findings());
        findings.add(Finding.note(
                "covariance.scaled", "the sigmas of object " + state.object() + " are multiplied by " + factor));
        Attachments facts = state.attachments()
                .withAll(estimate.attachments())
                .get(DensitySensitivity.class)
                .map(old -> new DensitySensitivity(factor * old.sigma(), old.position(), old.velocity()))
                .map(estimate.attachments()::with)
                .orElse(estimate.attachments());
        return new CovarianceEstimate(estimate.covariance().map(given -> given.scaled(factor)), findings, facts);
    }
}
