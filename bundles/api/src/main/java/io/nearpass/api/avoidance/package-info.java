/** The planning and judging of avoidance burns. */
@Export
@Version("1.0.0")
@NullMarked
package io.nearpass.api.avoidance;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
