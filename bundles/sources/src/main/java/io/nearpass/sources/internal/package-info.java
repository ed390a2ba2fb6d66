@NullMarked
package io.nearpass.sources.internal;

import org.jspecify.annotations.NullMarked;
