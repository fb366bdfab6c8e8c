/**
 * Reads the files of named arrays, binary or formatted, in which simulators keep grids and results.
 */
@NullMarked
package welltree.bridge.arrays;

import org.jspecify.annotations.NullMarked;
