package io.nearpass.detector.grid.internal;

import io.nearpass.api.Monitor;
import io.nearpass.api.Provider;
import io.nearpass.api.screening.CloseApproach;
import io.nearpass.api.screening.CloseApproachDetector;
import io.nearpass.api.screening.DetectionTask;
import io.nearpass.astro.screening.SlicedSearch;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;

/** Finds every approach that trajectories within their declared bounds can have. */
@Component
@Provider(id = "grid", description = "Spatial grid over time slices; complete within the trajectories' bounds")
public final class GridDetector implements CloseApproachDetector {
    @Override
    public void detect(DetectionTask task, Consumer<CloseApproach> sink, Monitor monitor) {
        SlicedSearch.run(task, slice -> new SliceSearch(slice).run(), sink, monitor);
    }
}
