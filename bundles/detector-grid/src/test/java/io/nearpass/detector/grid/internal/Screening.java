package io.nearpass.detector.grid.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.InputException;
import io.nearpass.api.Monitor;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.api.screening.CloseApproach;
import io.nearpass.api.screening.DetectionTask;
import io.nearpass.api.screening.ScreeningVolume;
import io.nearpass.astro.BuiltInData;
import io.nearpass.formats.CatalogReader;
import io.nearpass.formats.ReadListener;
import io.nearpass.formats.Source;
import io.nearpass.propagation.sgp4.internal.Sgp4Adapter;
import io.nearpass.testing.SharedData;
import java.util.ArrayList;
import java.util.List;
import org.orekit.data.DataContext;
import org.orekit.time.AbsoluteDate;

/** Runs the detector on element sets. */
final class Screening {
    static final DataContext CONTEXT = BuiltInData.newContext();
    static final AbsoluteDate START = date("2024-09-17T00:00:00");

    private Screening() {}

    static AbsoluteDate date(String utc) {
        return new AbsoluteDate(utc, CONTEXT.getTimeScales().getUTC());
    }

    static List<Trajectory> propagate(List<? extends OrbitData> sets, TimeSpan window) {
        Sgp4Adapter adapter = new Sgp4Adapter(CONTEXT);
        return sets.stream()
                .map(set -> adapter.propagate(set, window).orElseThrow())
                .toList();
    }

    static List<Trajectory> read(String sharedFile, TimeSpan window) {
        List<OrbitData> sets = new ArrayList<>();
        new CatalogReader(CONTEXT).read(Source.of(SharedData.path(sharedFile)), new ReadListener<>() {
            @Override
            public void item(OrbitData item) {
                sets.add(item);
            }

            @Override
            public void error(InputException error) {
                throw error;
            }

            @Override
            public void warning(Finding warning) {}
        });
        return propagate(sets, window);
    }

    static List<CloseApproach> allOnAll(List<Trajectory> objects, TimeSpan window, double distance, int threads) {
        return run(new DetectionTask(objects, List.of(), window, new ScreeningVolume.Sphere(distance), threads));
    }

    static List<CloseApproach> run(DetectionTask task) {
        List<CloseApproach> found = new ArrayList<>();
        new GridDetector().detect(task, found::add, Monitor.NONE);
        return found;
    }
}
