/** Support for testing providers. */
@NullMarked
package io.nearpass.testkit;

import org.jspecify.annotations.NullMarked;
