/** Writes the deck that simulates a scenario: the user's model with the study's schedule. */
@NullMarked
package welltree.bridge.writer;

import org.jspecify.annotations.NullMarked;
