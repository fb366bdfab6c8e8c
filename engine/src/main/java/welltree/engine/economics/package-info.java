/** What production is worth. */
@NullMarked
package welltree.engine.economics;

import org.jspecify.annotations.NullMarked;
