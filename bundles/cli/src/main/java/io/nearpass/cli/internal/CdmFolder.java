package io.nearpass.cli.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.ScreenedApproach;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.MessageHeader;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.screening.CloseApproach;
import io.nearpass.formats.CdmWriter;
import io.nearpass.formats.UtcTime;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** Writes a conjunction data message for each approach into a folder. */
final class CdmFolder {
    private static final MessageHeader BLANK =
            new MessageHeader(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    private static final int LONGEST_ID = 40;

    /** The notations of a CDM. */
    enum Notation {
        KVN,
        XML
    }

    private final Path folder;
    private final Notation notation;
    private final CdmWriter writer;
    private final UtcTime time;

    CdmFolder(Session session, String name, Notation notation) {
        this.notation = notation;
        folder = session.terminal().path(name);
        writer = new CdmWriter(session.data());
        time = session.time();
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    void write(ScreenedApproach found) {
        CloseApproach approach = found.approach();
        Conjunction conjunction = found.assessment()
                .map(Assessment::conjunction)
                .orElseGet(() -> Conjunction.of(approach.primary(), approach.secondary(), found.hardBodyRadius()));
        Optional<PcEstimate> pc = found.assessment().flatMap(Assessment::pc);
        String name = safe(approach.primary()) + "_" + safe(approach.secondary()) + "_"
                + time.format(approach.tca()).replaceAll("[-:]", "");
        Path file = folder.resolve(name + (notation == Notation.XML ? ".xml" : ".cdm"));
        try {
            Files.writeString(
                    file,
                    notation == Notation.XML ? writer.xml(conjunction, pc, BLANK) : writer.kvn(conjunction, pc, BLANK));
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    /** An id that is no plain word gets a checksum, so that two such cannot share a name. */
    private static String safe(ObjectState state) {
        String id = state.object().id();
        String word = id.replaceAll("[^A-Za-z0-9-]|^-", "");
        return word.equals(id) && id.length() <= LONGEST_ID
                ? id
                : word.substring(0, Math.min(word.length(), LONGEST_ID)) + Integer.toHexString(id.hashCode());
    }

    private static NearpassException failure(Path path, IOException cause) {
        String reason = cause instanceof FileSystemException known
                ? Objects.requireNonNullElse(known.getReason(), "no permission, or a file is in the way")
                : String.valueOf(cause.getMessage());
        return new NearpassException("output.failed", "cannot write " + path + ": " + reason, cause);
    }
}
