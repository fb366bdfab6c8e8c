/** The server of a study's dashboard and HTTP API, and the command line's client of that API. */
@NullMarked
package welltree.dashboard.api;

import org.jspecify.annotations.NullMarked;
