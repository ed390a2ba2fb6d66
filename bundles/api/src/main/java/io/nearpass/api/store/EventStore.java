package io.nearpass.api.store;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.pc.ConjunctionMessage;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Keeps conjunction data messages, assessed and sorted into events. A change is on disk when its call returns. Every
 * method but {@link #health()} throws {@link NearpassException} if the database fails. Safe across threads.
 */
@ProviderType
public interface EventStore {
    /** The key of the failure for a full disk. */
    String FULL = "store.full";

    /** The key of any other failure of the database. */
    String UNAVAILABLE = "store.unavailable";

    /** Takes in the messages of a file in any form that the readers know. One that is there already changes nothing. */
    Intake add(String name, byte[] content);

    /**
     * Returns events: the upcoming before the past, then red, unknown, yellow and green, and then those nearest to now
     * first.
     */
    Page<StoredEvent> events(EventQuery query, PageRequest page);

    /** Returns one event. */
    Optional<StoredEvent> event(long id);

    /** Returns an event's messages, oldest first. */
    List<StoredMessage> messages(long event);

    /** Returns every assessment that a message has had, oldest first. */
    List<StoredResult> results(long message);

    /** Returns a message with all its content. */
    Optional<ConjunctionMessage> read(long message);

    /** Returns the file that a message came in, byte for byte. */
    Optional<byte[]> original(long message);

    /** Assesses an event's messages again with the present defaults. The earlier results are kept. */
    void reassess(long event);

    /** Deletes an event with its messages. */
    void remove(long event);

    /**
     * Returns what is wrong now: as invalid if the store is unusable, as warnings if inbox, webhook or a source fail.
     */
    List<Finding> health();
}
