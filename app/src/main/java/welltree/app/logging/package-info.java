/** Where log messages go: all to the study's log, and those that users can act on to them. */
@NullMarked
package welltree.app.logging;

import org.jspecify.annotations.NullMarked;
