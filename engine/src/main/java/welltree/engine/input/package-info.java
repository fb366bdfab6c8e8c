/** How bad input is reported, by every module. */
@NullMarked
package welltree.engine.input;

import org.jspecify.annotations.NullMarked;
