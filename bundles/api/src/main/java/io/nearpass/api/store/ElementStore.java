package io.nearpass.api.store;

import io.nearpass.api.orbit.ElementSet;
import java.util.List;
import org.orekit.time.AbsoluteDate;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Keeps element sets, as histories and as the catalogue for screenings. It fails as an {@link EventStore} does. Safe
 * across threads.
 */
@ProviderType
public interface ElementStore {
    /** Takes in the element sets of a file. A set replaces a different one of the same object and epoch. */
    Intake add(String name, byte[] content);

    /** Returns the objects whose id or name contains a text, those with the most sets first. */
    Page<StoredObject> objects(String search, PageRequest page);

    /** Returns an object's sets, oldest first. */
    List<ElementSet> history(String id);

    /** Returns for each object the set nearest to a time. */
    List<ElementSet> catalog(AbsoluteDate time);

    /** Deletes an object's sets. */
    void remove(String id);
}
