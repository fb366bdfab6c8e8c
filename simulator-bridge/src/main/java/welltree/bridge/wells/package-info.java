/** What a deck's schedule says: its wells, its length, and its changes to the model. */
@NullMarked
package welltree.bridge.wells;

import org.jspecify.annotations.NullMarked;
