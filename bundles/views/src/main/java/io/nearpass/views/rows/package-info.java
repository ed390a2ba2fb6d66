/** Results as rows: a table for people, CSV or JSON for programs. */
@NullMarked
package io.nearpass.views.rows;

import org.jspecify.annotations.NullMarked;
