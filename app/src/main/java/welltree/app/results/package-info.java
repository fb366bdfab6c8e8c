/** What the library returns. */
@NullMarked
package welltree.app.results;

import org.jspecify.annotations.NullMarked;
