/** Reads a deck in the ECLIPSE format as keywords and records, and copies it with all its files. */
@NullMarked
package welltree.bridge.deck;

import org.jspecify.annotations.NullMarked;
