/** The entry point for hosts: requests, results and the service that runs them. */
@Export
@Version("1.0.0")
@NullMarked
package io.nearpass.api.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
