package io.nearpass.formats.internal.oem;

import io.nearpass.api.Finding;
import io.nearpass.api.InputException;
import io.nearpass.api.orbit.Ephemeris;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.formats.internal.input.Excerpt;
import io.nearpass.formats.internal.input.Parser;
import io.nearpass.formats.internal.input.Sink;
import io.nearpass.formats.internal.input.Text;
import io.nearpass.formats.internal.ndm.Field;
import io.nearpass.formats.internal.ndm.Identity;
import io.nearpass.formats.internal.ndm.KvnMessages;
import io.nearpass.formats.internal.ndm.Message;
import io.nearpass.formats.internal.ndm.Section;
import io.nearpass.formats.internal.ndm.XmlMessages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.orekit.data.DataContext;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;

/** Turns orbit ephemeris messages (CCSDS 502.0-B-3, section 5) into ephemerides. Safe across threads. */
public final class OemParser implements Parser<OrbitData> {
    private final DataContext context;

    /** Creates a parser that takes time scales and frames from a context. */
    public OemParser(DataContext context) {
        this.context = context;
    }

    @Override
    public void parse(Text text, Sink<OrbitData> sink) {
        Consumer<Supplier<Message>> each = message -> {
            try {
                convert(message.get(), sink);
            } catch (InputException e) {
                sink.error(e);
            }
        };
        if (XmlMessages.fits(text, "OEM")) {
            XmlMessages.split(text, "OEM", each);
        } else {
            KvnMessages.split(text, "OEM", each);
        }
    }

    /** The standard allows one object in a message, but some writers put a whole fleet in one. */
    private void convert(Message message, Sink<OrbitData> sink) {
        List<Finding> findings = new ArrayList<>();
        Map<List<String>, List<OemBlock>> objects = new LinkedHashMap<>();
        for (OemBlock block : OemLayout.of(message, findings)) {
            List<String> names = Stream.of("OBJECT_ID", "OBJECT_NAME")
                    .map(key -> block.metadata().find(key).map(Field::word).orElse(""))
                    .toList();
            SpaceObject object = Identity.of(block.metadata());
            boolean unique =
                    !object.designator().isEmpty() || object.catalogNumber().isPresent();
            objects.computeIfAbsent(
                            unique && !names.get(0).isEmpty() ? names.subList(0, 1) : names, key -> new ArrayList<>())
                    .add(block);
        }
        objects.values().forEach(blocks -> sink.offer(() -> ephemeris(blocks, new ArrayList<>(findings))));
    }

    private Ephemeris ephemeris(List<OemBlock> blocks, List<Finding> findings) {
        Section first = blocks.get(0).metadata();
        try {
            List<OemSegment> parts = blocks.stream()
                    .map(block -> new OemSegment(block, context, findings))
                    .toList();
            Frame frame = parts.get(0).inertialFrame().orElseGet(context.getFrames()::getTEME);
            List<Ephemeris.Segment> segments =
                    parts.stream().map(part -> part.in(frame)).toList();
            return new Ephemeris(
                    Identity.of(first),
                    frame,
                    segments,
                    findings.stream().distinct().toList());
        } catch (IllegalArgumentException | OrekitException e) {
            throw first.error("oem.invalid", Excerpt.printable(String.valueOf(e.getMessage())));
        }
    }
}
