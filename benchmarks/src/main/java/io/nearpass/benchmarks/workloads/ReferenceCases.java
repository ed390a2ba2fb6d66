package io.nearpass.benchmarks.workloads;

import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.formats.CdmReader;
import io.nearpass.formats.Collected;
import io.nearpass.formats.PlaneCaseReader;
import io.nearpass.formats.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.orekit.data.DataContext;
import org.osgi.framework.BundleContext;

/** Reads the reference data, with the host's services. */
record ReferenceCases(BundleContext context, Path data) {
    /** Returns NASA CARA's conjunctions, with independent errors and the radii of their reference values. */
    List<Conjunction> real() throws IOException {
        CdmReader reader = new CdmReader(service(DataContext.class));
        Path folder = data.resolve("pc/cara");
        return Files.readAllLines(folder.resolve("expected.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> {
                    ConjunctionMessage message = reader.readOne(folder.resolve(cells[0]));
                    return Conjunction.of(message.primary(), message.secondary(), Double.parseDouble(cells[1]));
                })
                .toList();
    }

    /** Returns the table of planes that spans all sizes of miss, error and radius. */
    List<EncounterPlane> table() {
        Collected<EncounterPlane> planes = new Collected<>();
        new PlaneCaseReader().read(Source.of(data.resolve("pc/plane-cases.csv")), planes);
        if (!planes.errors().isEmpty()) {
            throw planes.errors().get(0);
        }
        return planes.items();
    }

    <T> T service(Class<T> type) {
        return context.getService(Objects.requireNonNull(context.getServiceReference(type), type.getName()));
    }
}
