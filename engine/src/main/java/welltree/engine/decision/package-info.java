/** The kinds of decision that a plan is made of. {@link Decisions} lists them. */
@NullMarked
package welltree.engine.decision;

import org.jspecify.annotations.NullMarked;
