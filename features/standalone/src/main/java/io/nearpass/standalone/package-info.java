@NullMarked
package io.nearpass.standalone;

import org.jspecify.annotations.NullMarked;
