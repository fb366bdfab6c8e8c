/** What may travel between nodes. */
@NullMarked
package welltree.actors.wire;

import org.jspecify.annotations.NullMarked;
