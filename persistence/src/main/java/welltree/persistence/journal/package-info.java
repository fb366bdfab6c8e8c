/** The database that holds studies: SQLite in the study folder, or a shared PostgreSQL. */
@NullMarked
package welltree.persistence.journal;

import org.jspecify.annotations.NullMarked;
