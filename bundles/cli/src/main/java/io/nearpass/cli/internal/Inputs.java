package io.nearpass.cli.internal;

import io.nearpass.api.history.ErrorModel;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.formats.CatalogReader;
import io.nearpass.formats.CdmReader;
import io.nearpass.formats.ErrorModelFile;
import io.nearpass.formats.ReadListener;
import io.nearpass.formats.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Reads the files that a command names. What cannot be read is reported, and the rest is returned. */
record Inputs(Session session) {
    List<OrbitData> orbits(List<String> names) {
        return all(names, new CatalogReader(session.data())::read);
    }

    List<ConjunctionMessage> messages(List<String> names) {
        return all(names, new CdmReader(session.data())::read);
    }

    List<ErrorModel> models(List<String> names) {
        return all(names, new ErrorModelFile(session.data())::read);
    }

    List<ElementSet> elementSets(List<String> names) {
        List<ElementSet> sets = new ArrayList<>();
        for (OrbitData orbit : orbits(names)) {
            if (orbit instanceof ElementSet set) {
                sets.add(set);
            } else {
                session.fail("object " + orbit.object() + ": expected element sets, found an ephemeris or a state");
            }
        }
        return sets;
    }

    <T> List<T> all(List<String> names, BiConsumer<Source, ReadListener<T>> reader) {
        List<T> items = new ArrayList<>();
        names.stream().map(session.terminal()::path).forEach(session.inputs()::add);
        names.forEach(name -> reader.accept(session.terminal().source(name), session.reading(items::add)));
        return items;
    }
}
