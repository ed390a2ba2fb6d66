@NullMarked
package io.nearpass.formats.internal.omm;

import org.jspecify.annotations.NullMarked;
