/** Makes the simulator that a study names, built-in or external. */
@NullMarked
package welltree.app.simulators;

import org.jspecify.annotations.NullMarked;
