@NullMarked
package io.nearpass.detector.classic.internal;

import org.jspecify.annotations.NullMarked;
