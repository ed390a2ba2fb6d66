/** The command line as a service, for shells. */
@Export
@Version("1.0.0")
@NullMarked
package io.nearpass.cli;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
