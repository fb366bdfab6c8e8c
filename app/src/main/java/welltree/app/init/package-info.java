/** Writes a first study file for a deck. */
@NullMarked
package welltree.app.init;

import org.jspecify.annotations.NullMarked;
