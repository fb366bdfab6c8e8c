/** What the dashboard and the report show beyond the results, in the units that they show it in. */
@NullMarked
package welltree.app.figures;

import org.jspecify.annotations.NullMarked;
