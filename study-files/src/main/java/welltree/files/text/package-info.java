/** Numbers, units, tables and a study's terms, written for people. */
@NullMarked
package welltree.files.text;

import org.jspecify.annotations.NullMarked;
