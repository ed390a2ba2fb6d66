/** Downloads from CelesTrak and Space-Track. */
@Export
@Version("1.0.0")
@NullMarked
package io.nearpass.api.source;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
