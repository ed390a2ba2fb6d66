/** Results as rows: a table for people, CSV or JSON for programs. */
@Export
@Version("0.1.0")
@NullMarked
package io.nearpass.formats.rows;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
