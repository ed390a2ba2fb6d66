@NullMarked
package io.nearpass.pc.curvilinear.internal;

import org.jspecify.annotations.NullMarked;
