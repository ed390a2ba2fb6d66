/** Mathematics shared by the providers. All quantities are in SI units. */
@Export
@Version("1.0.0")
@NullMarked
package io.nearpass.astro;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
