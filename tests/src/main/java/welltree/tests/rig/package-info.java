/**
 * Real welltree processes, a real PostgreSQL and a stand-in simulator, for tests and benchmarks.
 */
@NullMarked
package welltree.tests.rig;

import org.jspecify.annotations.NullMarked;
