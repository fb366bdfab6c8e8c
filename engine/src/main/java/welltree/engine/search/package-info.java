/** One branch's search: from an optimizer's points to designs, and back. */
@NullMarked
package welltree.engine.search;

import org.jspecify.annotations.NullMarked;
