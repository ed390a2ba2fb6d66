@NullMarked
package io.nearpass.avoidance.internal;

import org.jspecify.annotations.NullMarked;
