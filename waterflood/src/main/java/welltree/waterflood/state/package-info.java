/** What changes in the cells during one simulation. */
@NullMarked
package welltree.waterflood.state;

import org.jspecify.annotations.NullMarked;
