@NullMarked
package io.nearpass.formats.internal.csv;

import org.jspecify.annotations.NullMarked;
