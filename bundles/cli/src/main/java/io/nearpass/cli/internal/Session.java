package io.nearpass.cli.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.InputException;
import io.nearpass.api.Monitor;
import io.nearpass.api.NearpassException;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.risk.EventReport;
import io.nearpass.formats.ReadListener;
import io.nearpass.formats.UtcTime;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.orekit.data.DataContext;
import org.orekit.time.AbsoluteDate;

/** One run of a command: the services that it may use, and what has gone wrong so far. */
final class Session {
    static final int DONE = 0;
    static final int INPUT_FAILED = 1;
    static final int WRONG_USAGE = 2;
    static final int LIMIT_MET = 3;

    private static final int FAILURES_KEPT = 20;

    private final List<String> failures = new CopyOnWriteArrayList<>();
    private final List<Path> inputs = new ArrayList<>();
    private final ConjunctionService engine;
    private final DataContext data;
    private final Services services;
    private final Terminal terminal;
    private final AtomicInteger exitCode = new AtomicInteger(DONE);

    Session(ConjunctionService engine, DataContext data, Services services, Terminal terminal) {
        this.services = services;
        this.engine = engine;
        this.data = data;
        this.terminal = terminal;
    }

    ConjunctionService engine() {
        return engine;
    }

    DataContext data() {
        return data;
    }

    Terminal terminal() {
        return terminal;
    }

    UtcTime time() {
        return new UtcTime(data);
    }

    /** Returns the time that an option names. */
    AbsoluteDate time(String option, String text) {
        return time().parse(text)
                .orElseThrow(() ->
                        new UsageException(option + " takes a time such as 2024-09-17T06:00:00, not '" + text + "'"));
    }

    Services services() {
        return services;
    }

    <T> Optional<T> find(Class<T> type) {
        return services.find(type);
    }

    <T> T service(Class<T> type) {
        return find(type)
                .orElseThrow(() -> new NearpassException(
                        "service.missing", "no installed bundle offers the " + type.getSimpleName()));
    }

    /** Tells of an object's findings, without failing. */
    void warn(SpaceObject object, List<Finding> findings) {
        findings.stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .forEach(finding -> terminal.report("warning: object " + object + ": " + finding.message()));
    }

    /** Reports an object as failed for each finding that disowns its result. */
    void failIfInvalid(SpaceObject object, List<Finding> findings) {
        findings.stream()
                .filter(finding -> finding.severity() == Finding.Severity.INVALID)
                .forEach(finding -> fail("object " + object + ": " + finding.message()));
    }

    /** Reports each event whose latest message has no Pc. */
    void failWithoutPc(List<EventReport> events) {
        events.stream()
                .map(EventReport::latest)
                .forEach(latest -> latest.assessment()
                        .error()
                        .ifPresent(error -> fail(latest.message().source() + ": " + error.message())));
    }

    /** Reports an item that failed. The command goes on, and its exit code tells. */
    void fail(String message) {
        terminal.report(message);
        if (failures.size() < FAILURES_KEPT) {
            failures.add(message);
        }
        exitCode.accumulateAndGet(INPUT_FAILED, Math::max);
    }

    /** Returns the first failures. */
    List<String> failures() {
        return List.copyOf(failures);
    }

    /** Returns the files and folders that were read, to which the caller may add. */
    List<Path> inputs() {
        return inputs;
    }

    void limitMet() {
        exitCode.set(LIMIT_MET);
    }

    int exitCode() {
        return exitCode.get();
    }

    /** Returns a listener that reports what a reader finds wrong, and passes on its items. */
    <T> ReadListener<T> reading(Consumer<T> items) {
        return reading(items, error -> {});
    }

    /** Returns a listener that reports what a reader finds wrong, and passes on its items and its errors. */
    <T> ReadListener<T> reading(Consumer<T> items, Consumer<InputException> errors) {
        return new ReadListener<>() {
            @Override
            public void item(T item) {
                Monitor.NONE.checkCancelled();
                items.accept(item);
            }

            @Override
            public void error(InputException error) {
                fail(error.toFinding().message());
                errors.accept(error);
            }

            @Override
            public void warning(Finding warning) {
                terminal.report(warning);
            }
        };
    }
}
