/** Reservoir models kept in the journal, where every head can reach them. */
@NullMarked
package welltree.persistence.model;

import org.jspecify.annotations.NullMarked;
