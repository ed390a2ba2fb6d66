/**
 * Support for testing providers. Extend the contract class of your provider's interface, and JUnit 5 checks what the
 * engine relies on.
 */
@NullMarked
package io.nearpass.testkit;

import org.jspecify.annotations.NullMarked;
