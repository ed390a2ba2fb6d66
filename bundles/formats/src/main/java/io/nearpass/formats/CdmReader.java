package io.nearpass.formats;

import io.nearpass.api.InputException;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.formats.internal.cdm.CdmParser;
import io.nearpass.formats.internal.input.Content;
import java.nio.file.Path;
import java.util.List;
import org.orekit.data.DataContext;

/**
 * Reads conjunction data messages (CCSDS 508.0-B-1, and the keys of draft 2.0) as KVN or XML, and Space-Track's JSON
 * and CSV. States come out in an inertial frame at the printed TCA, with their covariances in RTN. What was assumed or
 * ignored in a message is among its findings. Safe across threads.
 */
public final class CdmReader {
    private final CdmParser parser;

    /** Creates a reader that takes leap seconds, frames and Earth orientation from a context. */
    public CdmReader(DataContext context) {
        parser = new CdmParser(context);
    }

    /** Reads every message of a source. A bad message is reported, and costs no other. */
    public void read(Source source, ReadListener<ConjunctionMessage> listener) {
        source.read(List.of(Content.CDM, Content.CDM_TABLE), parser, listener);
    }

    /**
     * A message, with a text that gives it again by itself.
     *
     * @param kvn its keys and values as they were written, in key-value notation
     */
    public record Entry(ConjunctionMessage message, String kvn) {}

    /** Reads likewise, for those who keep each message apart from the file that it came in. */
    public void readEntries(Source source, ReadListener<Entry> listener) {
        source.read(List.of(Content.CDM, Content.CDM_TABLE), parser.with(Entry::new), listener);
    }

    /**
     * Reads a file that holds one message.
     *
     * @throws InputException if it cannot be read, or holds several
     */
    public ConjunctionMessage readOne(Path file) {
        Collected<ConjunctionMessage> found = new Collected<>();
        read(Source.of(file), found);
        if (!found.errors().isEmpty()) {
            throw found.errors().get(0);
        }
        List<ConjunctionMessage> messages = found.items();
        if (messages.size() != 1) {
            throw new InputException("cdm.count", file.toString(), 0, "expected one CDM, found " + messages.size());
        }
        return messages.get(0);
    }
}
