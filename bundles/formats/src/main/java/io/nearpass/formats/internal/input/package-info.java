@NullMarked
package io.nearpass.formats.internal.input;

import org.jspecify.annotations.NullMarked;
