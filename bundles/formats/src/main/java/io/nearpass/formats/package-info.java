/** Readers of conjunction messages, element sets and tables. They report bad input and go on. */
@Export
@Version("1.0.0")
@NullMarked
package io.nearpass.formats;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
