/** Draws tiny decks from all that the built-in simulator supports, and compares it with Flow. */
@NullMarked
package welltree.tests.generated;

import org.jspecify.annotations.NullMarked;
