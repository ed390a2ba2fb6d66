@NullMarked
package io.nearpass.example.host;

import org.jspecify.annotations.NullMarked;
