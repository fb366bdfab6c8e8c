/** Runs one study in several ways, and scores what each delivers. */
@NullMarked
package welltree.benchmarks.comparison;

import org.jspecify.annotations.NullMarked;
