/** A deck's own schedule, edited by a plan. Every simulator runs the result. */
@NullMarked
package welltree.bridge.plan;

import org.jspecify.annotations.NullMarked;
