/** The reservoir seen from above, as the dashboard and the report draw it. */
@NullMarked
package welltree.dashboard.map;

import org.jspecify.annotations.NullMarked;
