package io.nearpass.formats;

import io.nearpass.api.orbit.OrbitData;
import io.nearpass.formats.internal.input.Content;
import io.nearpass.formats.internal.tle.TleParser;
import org.orekit.data.DataContext;

/** Reads element sets of two or three lines, with decimal or Alpha-5 catalogue numbers. Safe across threads. */
public final class CatalogReader {
    private final DataContext context;

    /** Creates a reader that takes leap seconds from a context. */
    public CatalogReader(DataContext context) {
        this.context = context;
    }

    /** Reads every element set of a source, duplicates included. A bad line is reported, and costs only its set. */
    public void read(Source source, ReadListener<OrbitData> listener) {
        source.read(
                Content.ELEMENT_SETS,
                (text, sink) ->
                        new TleParser(text, sink, context.getTimeScales().getUTC()).parse(),
                listener);
    }
}
