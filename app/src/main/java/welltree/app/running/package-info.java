/** A study in the process that holds its folder: starting it, watching it, and stopping it. */
@NullMarked
package welltree.app.running;

import org.jspecify.annotations.NullMarked;
