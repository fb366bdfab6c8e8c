/** Runs a program so that nothing it starts outlives the run. */
@NullMarked
package welltree.bridge.process;

import org.jspecify.annotations.NullMarked;
