/** The folder that holds all of one study, and who may work in it. */
@NullMarked
package welltree.files.folder;

import org.jspecify.annotations.NullMarked;
