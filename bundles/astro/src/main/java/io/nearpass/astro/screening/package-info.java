/**
 * What detectors share: time slices on all cores, exact refinement, volumes and stays. A detector adds only a filter.
 */
@Export
@Version("1.0.0")
@NullMarked
package io.nearpass.astro.screening;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
