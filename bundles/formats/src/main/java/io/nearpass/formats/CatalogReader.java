package io.nearpass.formats;

import io.nearpass.api.orbit.OrbitData;
import io.nearpass.formats.internal.input.Content;
import io.nearpass.formats.internal.input.Sink;
import io.nearpass.formats.internal.input.Text;
import io.nearpass.formats.internal.oem.OemParser;
import io.nearpass.formats.internal.oem.StarlinkParser;
import io.nearpass.formats.internal.omm.OmmParser;
import io.nearpass.formats.internal.state.OpmParser;
import io.nearpass.formats.internal.state.VcmParser;
import io.nearpass.formats.internal.tle.TleParser;
import java.util.List;
import org.orekit.data.DataContext;
import org.orekit.time.UTCScale;

/**
 * Reads element sets (two or three lines, or OMM as CSV, JSON, XML or KVN), ephemerides (OEM, Starlink) and states
 * (OPM, VCM). Safe across threads.
 */
public final class CatalogReader {
    private final DataContext context;

    /** Creates a reader that takes leap seconds and frames from a context. */
    public CatalogReader(DataContext context) {
        this.context = context;
    }

    /** Reads every orbit of a source, duplicates included. A bad line is reported, and costs only its orbit. */
    public void read(Source source, ReadListener<OrbitData> listener) {
        source.read(
                List.of(Content.ELEMENT_SETS, Content.OMM, Content.OEM, Content.STARLINK, Content.OPM, Content.VCM),
                this::parse,
                listener);
    }

    private void parse(Text text, Sink<OrbitData> sink) {
        UTCScale utc = context.getTimeScales().getUTC();
        switch (Content.of(text.head())) {
            case OMM -> new OmmParser(utc).parse(text, sink);
            case OEM -> new OemParser(context).parse(text, sink);
            case STARLINK -> new StarlinkParser(context).parse(text, sink);
            case OPM -> new OpmParser(context).parse(text, sink);
            case VCM -> new VcmParser(context).parse(text, sink);
            default -> new TleParser(text, sink, utc).parse();
        }
    }
}
