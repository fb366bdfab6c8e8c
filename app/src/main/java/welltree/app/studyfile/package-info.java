/**
 * Study files and design files: read, resolved against the deck, and checked before anything runs.
 */
@NullMarked
package welltree.app.studyfile;

import org.jspecify.annotations.NullMarked;
