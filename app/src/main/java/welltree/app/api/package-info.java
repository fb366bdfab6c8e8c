/** The HTTP API of a study, and the client through which the command line uses it. */
@NullMarked
package welltree.app.api;

import org.jspecify.annotations.NullMarked;
