/** A study as the user defines it, resolved against its deck and in SI. */
@NullMarked
package welltree.engine.study;

import org.jspecify.annotations.NullMarked;
