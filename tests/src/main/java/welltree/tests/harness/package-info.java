/**
 * Real welltree processes, a real PostgreSQL and a stand-in simulator, for tests and benchmarks.
 */
@NullMarked
package welltree.tests.harness;

import org.jspecify.annotations.NullMarked;
