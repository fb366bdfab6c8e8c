/** One simulation from start to horizon: its steps in time, and the checks on its result. */
@NullMarked
package welltree.builtin.oilwater.run;

import org.jspecify.annotations.NullMarked;
