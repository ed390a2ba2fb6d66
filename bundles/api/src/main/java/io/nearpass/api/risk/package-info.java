/** Why a Pc is what it is, how far to trust it, and what the next update may bring. */
@Export
@Version("1.0.0")
@NullMarked
package io.nearpass.api.risk;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
