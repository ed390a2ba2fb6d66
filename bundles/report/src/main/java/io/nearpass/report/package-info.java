/** The analyses of one event as data, and the page that draws them, for the console and for reports. */
@Export
@Version("0.1.0")
@NullMarked
package io.nearpass.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
