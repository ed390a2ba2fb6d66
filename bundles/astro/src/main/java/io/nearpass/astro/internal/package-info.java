@NullMarked
package io.nearpass.astro.internal;

import org.jspecify.annotations.NullMarked;
