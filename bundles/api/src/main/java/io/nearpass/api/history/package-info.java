/** Error models fitted to histories of element sets, and the test of any covariance against real errors. */
@Export
@Version("1.0.0")
@NullMarked
package io.nearpass.api.history;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
