/** Debian's Chromium, for the tests and the benchmark of the dashboard and the report. */
@NullMarked
package welltree.tests.browser;

import org.jspecify.annotations.NullMarked;
