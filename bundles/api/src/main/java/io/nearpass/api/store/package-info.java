/** What a server keeps: messages sorted into events, element sets, and screening jobs. */
@Export
@Version("1.0.0")
@NullMarked
package io.nearpass.api.store;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
