/** Reads the fluids and the initial state of an oil-water deck. */
@NullMarked
package welltree.builtin.oilwater.keywords;

import org.jspecify.annotations.NullMarked;
