/** The tree of solutions: its ids, how it grows, and what users may ask of it. */
@NullMarked
package welltree.engine.tree;

import org.jspecify.annotations.NullMarked;
