/**
 * YAML and JSON files as trees whose every value knows where it was written, so that errors can say
 * so.
 */
@NullMarked
package welltree.files.document;

import org.jspecify.annotations.NullMarked;
