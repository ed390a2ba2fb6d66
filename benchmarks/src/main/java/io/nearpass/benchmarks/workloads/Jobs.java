package io.nearpass.benchmarks.workloads;

import io.nearpass.api.Monitor;
import io.nearpass.api.avoidance.AvoidanceRequest;
import io.nearpass.api.avoidance.AvoidanceService;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.formats.CdmReader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongSupplier;
import org.orekit.data.DataContext;
import org.osgi.framework.BundleContext;

/** Runs one job through the services. It returns a count, which keeps the work from being dropped. */
public final class Jobs implements LongSupplier {
    private static final String FAST_RED = "pc/cara/000028485_conj_000044777_20220407_231108_20220406_140506.cdm";

    private final ReferenceCases cases;
    private final LongSupplier work;

    /** The variant is the name of a method of {@code CommandBenchmark}. */
    public Jobs(BundleContext context, Path folder, String variant) {
        cases = new ReferenceCases(context, folder);
        work = switch (variant) {
            case "tradeSpace" -> tradeSpace();
            default -> throw new IllegalArgumentException(variant);
        };
    }

    @Override
    public long getAsLong() {
        return work.getAsLong();
    }

    private LongSupplier tradeSpace() {
        ConjunctionMessage message = new CdmReader(cases.service(DataContext.class))
                .readOne(cases.data().resolve(FAST_RED));
        AvoidanceRequest request =
                AvoidanceRequest.builder(List.of(message)).tradeSpace(100, 100).build();
        return () -> cases.service(AvoidanceService.class)
                .plan(request, Monitor.NONE)
                .tradeSpace()
                .size();
    }
}
