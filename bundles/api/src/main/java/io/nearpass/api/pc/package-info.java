/** Conjunctions, and the service that estimates their probability of collision (Pc). */
@Export
@Version("1.0.0")
@NullMarked
package io.nearpass.api.pc;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
