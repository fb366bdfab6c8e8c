/** What changes in the cells during one simulation. */
@NullMarked
package welltree.builtin.state;

import org.jspecify.annotations.NullMarked;
