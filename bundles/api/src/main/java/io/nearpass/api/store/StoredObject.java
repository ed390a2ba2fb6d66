package io.nearpass.api.store;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.SpaceObject;

/**
 * An object of which the store has element sets. Immutable.
 *
 * @param epochs from the first set to the last
 */
public record StoredObject(SpaceObject object, int sets, TimeSpan epochs) {}
