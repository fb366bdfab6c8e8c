/** What a simulator is asked and what it answers. */
@NullMarked
package welltree.engine.simulation;

import org.jspecify.annotations.NullMarked;
