/** Simulates given designs one after another, with no actors, journal or cache. */
@NullMarked
package welltree.app.evaluate;

import org.jspecify.annotations.NullMarked;
