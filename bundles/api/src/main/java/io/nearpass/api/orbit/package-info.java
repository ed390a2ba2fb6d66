/** Objects, what is known of their orbits, and the service that turns that into trajectories. */
@Export
@Version("1.0.0")
@NullMarked
package io.nearpass.api.orbit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
