/** What the cells hold, and what flows between them, during a black-oil run. */
@NullMarked
package welltree.builtin.blackoil.state;

import org.jspecify.annotations.NullMarked;
