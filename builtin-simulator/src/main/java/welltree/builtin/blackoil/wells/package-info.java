/** The equations of the wells and the analytic aquifers of a black-oil run. */
@NullMarked
package welltree.builtin.blackoil.wells;

import org.jspecify.annotations.NullMarked;
