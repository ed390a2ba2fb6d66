package io.nearpass.it.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.it.fixture.estimator.ConstantEstimator;
import io.nearpass.it.fixture.probe.AssessmentProbe;
import java.util.Map;
import java.util.function.Function;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** Calls {@code ConjunctionService} in any framework that runs the Nearpass bundles. Safe across threads. */
public final class Assessor {
    /** A Pc and who gave it. */
    public record Answer(double pc, String id, String bundle, String version) {
        /** Returns what {@link TestBundle#estimator} answers. */
        public static Answer constant(String version, double pc) {
            return new Answer(pc, ConstantEstimator.ID, TestBundle.ESTIMATOR, version);
        }
    }

    private final Function<String, Map<String, Object>> probe;

    /** Installs the probe. */
    @SuppressWarnings("unchecked")
    public Assessor(BundleContext context) throws Exception {
        context.installBundle("probe", TestBundle.of("test.probe", AssessmentProbe.class).stream())
                .start();
        ServiceReference<?>[] probes = context.getServiceReferences(Function.class.getName(), "(nearpass.probe=*)");
        assertThat(probes).as("the probe, which needs ConjunctionService").hasSize(1);
        probe = (Function<String, Map<String, Object>>) context.getService(probes[0]);
    }

    /** Assesses with the default estimator. */
    public Answer assess() {
        return assess("");
    }

    /** Assesses with a named estimator. */
    public Answer assess(String estimator) {
        Map<String, Object> answer = probe.apply(estimator);
        return new Answer((Double) answer.get("pc"), (String) answer.get("id"), (String) answer.get("bundle"), (String)
                answer.get("version"));
    }
}
