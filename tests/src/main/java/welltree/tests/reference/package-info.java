/** The public decks' reference designs, and what it costs to simulate them. */
@NullMarked
package welltree.tests.reference;

import org.jspecify.annotations.NullMarked;
