/** What a study has found, as JSON, as CSV and as text. */
@NullMarked
package welltree.files.results;

import org.jspecify.annotations.NullMarked;
