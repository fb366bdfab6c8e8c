/** One main class for each benchmark, run by {@code tests/benchmark}. */
@NullMarked
package welltree.benchmarks.main;

import org.jspecify.annotations.NullMarked;
