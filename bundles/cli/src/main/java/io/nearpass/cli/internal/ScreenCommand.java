package io.nearpass.cli.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ScreenedApproach;
import io.nearpass.api.engine.ScreeningRequest;
import io.nearpass.api.engine.ScreeningSummary;
import io.nearpass.api.engine.UnknownProviderException;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.formats.CatalogNumber;
import io.nearpass.formats.CatalogReader;
import io.nearpass.views.rows.ApproachRows;
import io.nearpass.views.rows.RowWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Find close approaches in a catalogue.",
            "Each has a maximum Pc, and a Pc if the orbits, a history or --covariance give a covariance."
        },
        sortOptions = false,
        footer = "%nExample:%n  nearpass screen --catalog examples/catalog.tle --start 2026-03-01 --hours 12")
final class ScreenCommand implements Action {

    @Option(
            names = "--catalog",
            paramLabel = "FILE",
            arity = "1..*",
            required = true,
            description = "Element sets (TLE, OMM), ephemerides (OEM, Starlink) or states (OPM, VCM).")
    private List<String> catalogs = List.of();

    @Option(
            names = "--primary",
            paramLabel = "ID|FILE",
            arity = "1..*",
            description = "Objects to screen against the catalogue. Default: all against all.")
    private List<String> primaries = List.of();

    @Mixin
    private final WindowOptions window = new WindowOptions();

    @Mixin
    private final VolumeOptions volume = new VolumeOptions();

    @Mixin
    private final FilterOptions filters = new FilterOptions();

    @Option(names = "--detector", paramLabel = "ID", description = "Close-approach detector.")
    private @Nullable String detector;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
    private @Nullable Integer threads;

    @Mixin
    private final RiskOptions risk = new RiskOptions();

    @Mixin
    private final PropagationOptions propagation = new PropagationOptions();

    @Mixin
    private final FormatOption format = new FormatOption();

    @Option(names = "--write-cdm", paramLabel = "DIR", description = "Also write a CDM for each approach.")
    private @Nullable String cdmFolder;

    @Option(names = "--cdm-format", paramLabel = "kvn|xml", description = "Default: kvn.")
    private CdmFolder.Notation notation = CdmFolder.Notation.KVN;

    @Override
    public void run(Session session) {
        ScreeningRequest.Builder builder = UsageException.check(() -> settings(session));
        ScreeningReport report = new ScreeningReport(session);
        if (!readOrbits(session, builder, report)) {
            return;
        }
        boolean pcWanted = propagation.wantsCovariance()
                || builder.build().assessment().covariance().isPresent();
        ScreeningRequest request = withCovariance(session, builder, pcWanted);
        boolean assessed = request.assessment().covariance().isPresent();
        RowWriter<ScreenedApproach> rows = format.open(ApproachRows.layout(session.time(), assessed), session);
        Consumer<ScreenedApproach> output = rows.andThen(report::count);
        Consumer<ScreenedApproach> sink =
                cdmFolder == null ? output : output.andThen(new CdmFolder(session, cdmFolder, notation)::write);
        ProgressBar progress = new ProgressBar(session.terminal());
        try {
            ScreeningSummary summary = session.engine()
                    .screen(request, approach -> progress.around(() -> sink.accept(approach)), progress);
            progress.around(rows::finish);
            report.print(summary, pcWanted);
        } catch (UnknownProviderException e) {
            throw e;
        } catch (CancellationException | NearpassException e) {
            // What was found so far is still whole.
            progress.around(rows::finish);
            throw e;
        }
    }

    private ScreeningRequest.Builder settings(Session session) {
        ScreeningRequest.Builder request = ScreeningRequest.builder(window.window(session))
                .volume(volume.volume())
                .assessment(propagation.applyTo(risk.checked(session), session));
        Optional.ofNullable(detector).ifPresent(request::detector);
        Optional.ofNullable(threads).ifPresent(request::threads);
        filters.applyTo(request);
        return request;
    }

    /** Whoever gives covariances, or what they are made from, wants a Pc. */
    private ScreeningRequest withCovariance(Session session, ScreeningRequest.Builder builder, boolean pcWanted) {
        ScreeningRequest plain = builder.build();
        List<OrbitData> orbits = Stream.concat(plain.catalog().stream(), plain.primaries().stream())
                .toList();
        Optional<String> named = plain.assessment().covariance();
        if (!pcWanted && orbits.stream().noneMatch(OrbitData::hasCovariance)) {
            return plain;
        }
        return builder.assessment(plain.assessment().toBuilder()
                        .covariance(named.orElse(AssessmentOptions.AUTO_COVARIANCE))
                        .input(propagation.models(
                                session, orbits, plain.window().start()))
                        .build())
                .build();
    }

    /** Returns false if primaries were asked for and none could be read, which must not turn into all against all. */
    private boolean readOrbits(Session session, ScreeningRequest.Builder request, ScreeningReport report) {
        CatalogReader reader = new CatalogReader(session.data());
        List<OrbitData> catalog = new ArrayList<>();
        catalogs.forEach(name ->
                reader.read(session.terminal().source(name), session.reading(catalog::add, report::unreadable)));
        request.catalog(catalog);
        List<OrbitData> own = new ArrayList<>();
        List<String> ids = new ArrayList<>();
        for (String name : primaries) {
            List<Optional<String>> numbers =
                    Stream.of(name.split(",", -1)).map(CatalogNumber::parse).toList();
            if (numbers.stream().allMatch(Optional::isPresent)) {
                numbers.forEach(number -> ids.add(number.orElseThrow()));
            } else {
                reader.read(session.terminal().source(name), session.reading(own::add, report::unreadable));
            }
        }
        own.forEach(request::primary);
        ids.forEach(request::primary);
        return primaries.isEmpty() ? !catalog.isEmpty() : !own.isEmpty() || !ids.isEmpty();
    }
}
