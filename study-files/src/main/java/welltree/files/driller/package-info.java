/** A plan's wells as a driller needs them: coordinates, perforations and surveys. */
@NullMarked
package welltree.files.driller;

import org.jspecify.annotations.NullMarked;
