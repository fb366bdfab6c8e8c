/**
 * Study files and design files: read, resolved against the deck, and checked before anything runs.
 */
@NullMarked
package welltree.files.study;

import org.jspecify.annotations.NullMarked;
