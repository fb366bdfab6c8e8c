/** Measures what the engine itself costs, with a simulator that costs nothing. */
@NullMarked
package welltree.benchmarks.load;

import org.jspecify.annotations.NullMarked;
