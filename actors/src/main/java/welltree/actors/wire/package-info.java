/** What may travel between nodes, and how to wait for an answer. */
@NullMarked
package welltree.actors.wire;

import org.jspecify.annotations.NullMarked;
