package io.nearpass.api.pc;

import java.util.Optional;
import org.orekit.time.AbsoluteDate;

/**
 * Who sent a conjunction message, and when: an attachment of a {@link ConjunctionMessage}. Immutable.
 *
 * @param id the originator's name for this message
 * @param pcMethod how the originator says that it computed its Pc, such as {@code FOSTER-1992}
 */
public record MessageHeader(
        Optional<String> id,
        Optional<AbsoluteDate> creationDate,
        Optional<String> originator,
        Optional<String> pcMethod) {}
