package io.nearpass.formats;

import io.nearpass.api.NearpassException;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.MessageHeader;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.formats.internal.cdm.CdmComposer;
import io.nearpass.formats.internal.ndm.Notation;
import java.util.Optional;
import org.orekit.data.DataContext;
import org.orekit.time.AbsoluteDate;

/**
 * Writes conjunction data messages (CCSDS 508.0-B-1) in EME2000, with the 16 digits that the standard allows and the
 * combined hard-body radius as {@code COMMENT HBR}. The text is ASCII. Safe across threads.
 *
 * <p>A position covariance gets zero velocity terms. An object with none gets {@code COVARIANCE_METHOD = DEFAULT} and
 * a sigma of ten Earth radii. What the header lacks is filled in: the present time, {@code NEARPASS}, and an id made
 * of the objects and TCA.
 */
public final class CdmWriter {
    private final DataContext context;

    /** Creates a writer that takes leap seconds and frames from a context. */
    public CdmWriter(DataContext context) {
        this.context = context;
    }

    /**
     * Returns a message in key-value notation.
     *
     * @throws NearpassException if the conjunction is only an encounter plane
     */
    public String kvn(Conjunction conjunction, Optional<PcEstimate> pc, MessageHeader header) {
        return write(Notation.kvn("CDM", "1.0"), conjunction, pc, header);
    }

    /**
     * Returns a message as XML.
     *
     * @throws NearpassException if the conjunction is only an encounter plane
     */
    public String xml(Conjunction conjunction, Optional<PcEstimate> pc, MessageHeader header) {
        return write(Notation.xml("CDM", "1.0"), conjunction, pc, header);
    }

    private String write(Notation out, Conjunction conjunction, Optional<PcEstimate> pc, MessageHeader header) {
        if (conjunction.planeOnly()) {
            throw new NearpassException("cdm.plane-only", "an encounter plane has no orbits to write in a CDM");
        }
        AbsoluteDate created = header.creationDate().orElseGet(new UtcTime(context)::now);
        new CdmComposer(out, context).write(conjunction, pc, header, created);
        return out.finish();
    }
}
