/** Reads studies straight from the journal, with no actor system, while they run or after. */
@NullMarked
package welltree.persistence.query;

import org.jspecify.annotations.NullMarked;
