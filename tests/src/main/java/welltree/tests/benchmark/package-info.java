/** One main class for each benchmark, run by {@code tests/benchmark}. */
@NullMarked
package welltree.tests.benchmark;

import org.jspecify.annotations.NullMarked;
