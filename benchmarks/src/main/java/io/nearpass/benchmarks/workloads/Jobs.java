package io.nearpass.benchmarks.workloads;

import io.nearpass.api.Monitor;
import io.nearpass.api.anomaly.AnomalyOptions;
import io.nearpass.api.avoidance.AvoidanceRequest;
import io.nearpass.api.avoidance.AvoidanceService;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.formats.CatalogReader;
import io.nearpass.formats.CdmReader;
import io.nearpass.formats.Collected;
import io.nearpass.formats.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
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
            case "anomalies" -> anomalies(100_000);
            case "moreAnomalies" -> anomalies(400_000);
            case "oneMessage" -> assess(context, 1);
            case "messages" -> assess(context, 10_000);
            case "catalogue" ->
                () -> read(Source.of(folder.resolve("catalog/spacetrack-2024-09-17.tle")))
                        .size();
            default -> throw new IllegalArgumentException(variant);
        };
    }

    @Override
    public long getAsLong() {
        return work.getAsLong();
    }

    /** Makes up a history of a set every hour, with a burn every 500, as OMM in CSV. */
    private LongSupplier anomalies(int count) {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder text = new StringBuilder("NORAD_CAT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,"
                + "RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,BSTAR\n");
        for (int i = 0; i < count; i++) {
            text.append(String.format(
                    Locale.ROOT,
                    "1,%s,%.8f,0.001,%.4f,10,20,30,0.0001%n",
                    Instant.parse("1980-01-01T00:00:00Z").plusSeconds(3600L * i),
                    14.5 + 2e-7 * (i % 500) + 1e-6 * random.nextGaussian(),
                    98 + 2e-4 * random.nextGaussian()));
        }
        Source source = Source.of("history", text.toString().getBytes(StandardCharsets.UTF_8));
        return () -> {
            List<ElementSet> sets = read(source);
            return cases.service(ConjunctionService.class)
                    .anomalies(sets, AnomalyOptions.DEFAULT)
                    .get(0)
                    .detection()
                    .anomalies()
                    .size();
        };
    }

    private List<ElementSet> read(Source source) {
        Collected<OrbitData> read = new Collected<>();
        new CatalogReader(cases.service(DataContext.class)).read(source, read);
        return read.items().stream().map(ElementSet.class::cast).toList();
    }

    /** Assesses a folder that holds the real cases over and over, through the launcher. */
    private LongSupplier assess(BundleContext context, int count) {
        Path folder = context.getDataFile("messages").toPath();
        try (Stream<Path> files = Files.list(cases.data().resolve("pc/cara"))) {
            List<Path> real = files.filter(file -> file.toString().endsWith(".cdm"))
                    .sorted()
                    .toList();
            Files.createDirectories(folder);
            for (int i = 0; i < count; i++) {
                Files.copy(real.get(i % real.size()), folder.resolve(i + ".cdm"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Path input = count == 1 ? folder.resolve("0.cdm") : folder;
        return () -> new Launcher(context).run("256m", "assess", input.toString(), "--format", "csv");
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
