/** What every part of the API shares: provider identity, findings, errors and progress. All units are SI. */
@Export
@Version("1.0.0")
@NullMarked
package io.nearpass.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
