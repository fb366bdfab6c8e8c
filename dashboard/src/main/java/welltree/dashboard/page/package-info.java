/** The one page that is both the live dashboard and the report. */
@NullMarked
package welltree.dashboard.page;

import org.jspecify.annotations.NullMarked;
