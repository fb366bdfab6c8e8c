/** Reads a simulator's summary files and decides whether they amount to a result. */
@NullMarked
package welltree.bridge.summary;

import org.jspecify.annotations.NullMarked;
