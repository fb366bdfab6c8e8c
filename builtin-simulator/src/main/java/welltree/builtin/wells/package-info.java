/** What a kernel is told about its wells, and what it tells of them. */
@NullMarked
package welltree.builtin.wells;

import org.jspecify.annotations.NullMarked;
