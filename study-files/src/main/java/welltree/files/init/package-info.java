/** Writes a first study file for a deck. */
@NullMarked
package welltree.files.init;

import org.jspecify.annotations.NullMarked;
