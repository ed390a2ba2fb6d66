package io.nearpass.formats.internal.oem;

import io.nearpass.api.Finding;
import io.nearpass.formats.internal.input.Excerpt;
import io.nearpass.formats.internal.ndm.Field;
import io.nearpass.formats.internal.ndm.Message;
import io.nearpass.formats.internal.ndm.OrbitMetadata;
import io.nearpass.formats.internal.ndm.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts the fields and data lines of an OEM into segments, states and covariances. */
final class OemLayout {
    private static final Set<String> METADATA =
            Set.of("OBJECT_NAME", "OBJECT_ID", "CENTER_NAME", "REF_FRAME", "TIME_SYSTEM", "START_TIME");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final Message message;
    private final List<Finding> findings;
    private final List<OemBlock> blocks = new ArrayList<>();
    private OemBlock block;
    private @Nullable Section entry;
    private boolean inCovariance;
    private int terms;

    private OemLayout(Message message, List<Finding> findings) {
        this.message = message;
        this.findings = findings;
        block = begin(message.line());
    }

    static List<OemBlock> of(Message message, List<Finding> findings) {
        OemLayout layout = new OemLayout(message, findings);
        List<Field> all = Stream.concat(message.fields().stream(), message.strayLines().stream())
                .sorted(Comparator.comparingInt(Field::line))
                .toList();
        for (int i = 0; i < all.size(); i++) {
            Field field = all.get(i);
            if (field.key().isEmpty()) {
                layout.line(field, i == all.size() - 1 && message.ending() == Message.Ending.WITHIN_LINE);
            } else {
                layout.field(field);
            }
        }
        if (layout.inCovariance) {
            throw all.get(all.size() - 1).error("message.cut-off", "the message is cut off before COVARIANCE_STOP");
        }
        return layout.blocks;
    }

    private OemBlock begin(int line) {
        OemBlock next = new OemBlock(section(line, "the segment"), new ArrayList<>(), new ArrayList<>());
        blocks.add(next);
        entry = null;
        return next;
    }

    private Section section(int line, String name) {
        return new Section(message.source(), line, name);
    }

    private void field(Field field) {
        String key = field.key();
        if (METADATA.contains(key) && block.hasData()) {
            block = begin(field.line());
        }
        if (key.equals("EPOCH")) {
            entry = section(field.line(), "the entry");
            terms = 0;
            (inCovariance ? block.covariances() : block.states()).add(entry);
        } else if (key.equals("CX_X") && !inCovariance && !block.states().isEmpty()) {
            // In XML only its terms tell a covariance from a state.
            block.covariances().add(block.states().remove(block.states().size() - 1));
        }
        (entry == null || key.startsWith(Field.COMMENT) ? block.metadata() : entry).add(field);
    }

    private void line(Field line, boolean unended) {
        switch (line.word()) {
            case "META_START" -> block = block.hasData() ? begin(line.line()) : block;
            case "META_STOP", "COVARIANCE_STOP" -> inCovariance = false;
            case "COVARIANCE_START" -> {
                inCovariance = true;
                entry = null;
            }
            default -> data(line, SPACES.split(line.value(), -1), unended);
        }
    }

    private void data(Field line, String[] words, boolean unended) {
        if (inCovariance) {
            if (entry == null || terms + words.length > OrbitMetadata.COVARIANCE.size()) {
                throw line.error("oem.covariance", "a covariance needs an EPOCH and then 21 numbers");
            }
            for (String word : words) {
                entry.add(new Field(line.source(), line.line(), OrbitMetadata.COVARIANCE.get(terms++), word));
            }
        } else if (!Character.isDigit(words[0].charAt(0)) || (unended && looksCut(words))) {
            findings.add(Finding.warning(
                    "oem.stray-line",
                    line.source() + ":" + line.line() + ": " + Excerpt.quoted(line.value())
                            + " is ignored: it is cut off, or no state"));
        } else {
            state(line, words);
        }
    }

    private static boolean looksCut(String[] words) {
        int last = words.length - 1;
        return last < OrbitMetadata.STATE.size() || decimals(words[last]) < decimals(words[last - 1]);
    }

    private static int decimals(String number) {
        return number.contains(".") ? number.length() - number.indexOf('.') : 0;
    }

    private void state(Field line, String[] words) {
        int first = words.length > 1 && words[1].contains(":") ? 2 : 1;
        if (words.length - first != 6 && words.length - first != 9) {
            throw line.error("oem.state", "expected a time and 6 or 9 numbers, found " + Excerpt.quoted(line.value()));
        }
        Section state = section(line.line(), "the state");
        state.add(new Field(line.source(), line.line(), "EPOCH", String.join(" ", Arrays.copyOf(words, first))));
        for (int i = 0; i < OrbitMetadata.STATE.size(); i++) {
            state.add(new Field(line.source(), line.line(), OrbitMetadata.STATE.get(i), words[first + i]));
        }
        block.states().add(state);
    }
}
