/** Makes the simulator that a study names, built-in or external. */
@NullMarked
package welltree.files.simulators;

import org.jspecify.annotations.NullMarked;
