package io.nearpass.benchmarks.workloads;

import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.pc.Conjunction;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.osgi.framework.BundleContext;

/** Gives the Pc of a real conjunction through the engine. */
public final class Assessments implements IntToDoubleFunction {
    private final List<Conjunction> conjunctions;
    private final ConjunctionService engine;
    private final AssessmentOptions options;

    /** The variant is the estimator's id. */
    public Assessments(BundleContext context, Path data, String variant) throws IOException {
        ReferenceCases cases = new ReferenceCases(context, data);
        conjunctions = cases.real();
        engine = cases.service(ConjunctionService.class);
        options = AssessmentOptions.builder()
                .estimator(variant)
                .correlation("none")
                .build();
    }

    @Override
    public double applyAsDouble(int index) {
        Conjunction known = conjunctions.get(index);
        // A conjunction remembers its plane, so each call gets a new one.
        Conjunction fresh = Conjunction.of(known.primary(), known.secondary(), known.hardBodyRadius());
        return engine.assess(fresh, options).pc().orElseThrow().value();
    }
}
