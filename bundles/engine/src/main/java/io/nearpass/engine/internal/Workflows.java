package io.nearpass.engine.internal;

import io.nearpass.api.Monitor;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.engine.ProviderDescription;
import io.nearpass.api.engine.ScreenedApproach;
import io.nearpass.api.engine.ScreeningRequest;
import io.nearpass.api.engine.ScreeningSummary;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.ConjunctionMessage;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.orekit.data.DataContext;

/** The {@link ConjunctionService} as plain Java, over any whiteboard. */
class Workflows implements ConjunctionService {
    private final DataContext data;
    private final Whiteboard whiteboard;
    private final Supervisor supervisor = new Supervisor();
    private volatile Supplier<Settings> settings;

    Workflows(DataContext data, Supplier<Settings> settings, String bundle, String version) {
        whiteboard = Whiteboard.following(this::settings, bundle, version);
        this.data = data;
        this.settings = settings;
    }

    @Override
    public Assessment assess(ConjunctionMessage message, AssessmentOptions options) {
        return assessor(options).assess(message);
    }

    @Override
    public Assessment assess(Conjunction conjunction, AssessmentOptions options) {
        return assessor(options).assess(conjunction);
    }

    @Override
    public ScreeningSummary screen(ScreeningRequest request, Consumer<ScreenedApproach> sink, Monitor monitor) {
        return new ScreeningJob(assessor(request.assessment()), request, sink, monitor)
                .run(data.getFrames().getTEME());
    }

    @Override
    public void check(AssessmentOptions options) {
        whiteboard.require(options);
    }

    @Override
    public List<ProviderDescription> providers() {
        return whiteboard.describe();
    }

    final Whiteboard whiteboard() {
        return whiteboard;
    }

    final void configure(Supplier<Settings> changed) {
        settings = changed;
    }

    final void stop() {
        supervisor.close();
    }

    private Settings settings() {
        return settings.get();
    }

    private Assessor assessor(AssessmentOptions options) {
        check(options);
        return new Assessor(whiteboard, supervisor, settings(), options);
    }
}
