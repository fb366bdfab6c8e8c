/** What the dashboard and the report show beyond the results, in the units that they show it in. */
@NullMarked
package welltree.dashboard.figures;

import org.jspecify.annotations.NullMarked;
