/** Polygons on the map, from the files that other programs write. */
@NullMarked
package welltree.files.polygons;

import org.jspecify.annotations.NullMarked;
