/** Runs one study in several ways, and scores what each delivers. */
@NullMarked
package welltree.tests.comparison;

import org.jspecify.annotations.NullMarked;
