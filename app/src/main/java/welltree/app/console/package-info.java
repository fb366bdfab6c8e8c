/** What all commands share: exit codes, options, and the way results and warnings are printed. */
@NullMarked
package welltree.app.console;

import org.jspecify.annotations.NullMarked;
