/** A cluster in network namespaces, and the faults that the soak benchmark deals it. */
@NullMarked
package welltree.benchmarks.soak;

import org.jspecify.annotations.NullMarked;
