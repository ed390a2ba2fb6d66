/** The analyses of one event as data, and the page that draws them, for the console and for reports. */
@NullMarked
package io.nearpass.views.page;

import org.jspecify.annotations.NullMarked;
