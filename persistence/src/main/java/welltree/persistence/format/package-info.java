/** The stored form of events and snapshots, which every later release must read. */
@NullMarked
package welltree.persistence.format;

import org.jspecify.annotations.NullMarked;
