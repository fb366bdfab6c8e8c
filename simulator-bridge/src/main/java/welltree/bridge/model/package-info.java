/** A deck read as a whole, and how a scenario's wells fit into it. */
@NullMarked
package welltree.bridge.model;

import org.jspecify.annotations.NullMarked;
