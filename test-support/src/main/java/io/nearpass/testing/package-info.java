/** Support for the project's own tests. */
@NullMarked
package io.nearpass.testing;

import org.jspecify.annotations.NullMarked;
