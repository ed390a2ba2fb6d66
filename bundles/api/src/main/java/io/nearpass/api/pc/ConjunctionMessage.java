package io.nearpass.api.pc;

import io.nearpass.api.Attachments;
import io.nearpass.api.Finding;
import io.nearpass.api.orbit.ObjectState;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.orekit.time.AbsoluteDate;

/**
 * What a conjunction data message (CDM) says. Immutable.
 *
 * @param source where it was read from, for results and error messages
 * @param primary object 1 at TCA, in an inertial frame
 * @param secondary object 2 at TCA, in an inertial frame
 * @param hardBodyRadius the combined radius in m, if the message gives one
 * @param statedPc the originator's own Pc
 * @param findings what the reader repaired, assumed or ignored
 * @param attachments further facts about the message as a whole
 */
public record ConjunctionMessage(
        String source,
        ObjectState primary,
        ObjectState secondary,
        OptionalDouble hardBodyRadius,
        OptionalDouble statedPc,
        List<Finding> findings,
        Attachments attachments) {
    /** Copies the list. */
    public ConjunctionMessage {
        findings = List.copyOf(findings);
    }

    /** Returns when its originator made it, if it has a {@link MessageHeader} that says so. */
    public Optional<AbsoluteDate> creationDate() {
        return attachments.get(MessageHeader.class).flatMap(MessageHeader::creationDate);
    }

    /** Returns a message that holds two states at one time and nothing else. */
    public static ConjunctionMessage of(String source, ObjectState primary, ObjectState secondary) {
        return new ConjunctionMessage(
                source,
                primary,
                secondary,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                List.of(),
                Attachments.NONE);
    }
}
