/** The services that supply an object's uncertainty. */
@Export
@Version("1.0.0")
@NullMarked
package io.nearpass.api.covariance;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
