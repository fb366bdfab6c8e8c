/** The entry point, its error reporting, and the commands. */
@NullMarked
package welltree.app.cli;

import org.jspecify.annotations.NullMarked;
