/** The detection of manoeuvres and other anomalies in histories of element sets. */
@Export
@Version("1.0.0")
@NullMarked
package io.nearpass.api.anomaly;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
