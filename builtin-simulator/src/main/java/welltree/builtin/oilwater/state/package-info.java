/** What changes in the cells during one simulation. */
@NullMarked
package welltree.builtin.oilwater.state;

import org.jspecify.annotations.NullMarked;
