@NullMarked
package io.nearpass.detector.grid.internal;

import org.jspecify.annotations.NullMarked;
