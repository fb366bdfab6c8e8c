/** The paper's study of p, from a journal. */
@NullMarked
package welltree.app.selection;

import org.jspecify.annotations.NullMarked;
