/** Reads what only the black-oil kernel models: aquifers and threshold pressures. */
@NullMarked
package welltree.builtin.blackoil.keywords;

import org.jspecify.annotations.NullMarked;
