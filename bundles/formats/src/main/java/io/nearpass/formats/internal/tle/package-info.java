@NullMarked
package io.nearpass.formats.internal.tle;

import org.jspecify.annotations.NullMarked;
