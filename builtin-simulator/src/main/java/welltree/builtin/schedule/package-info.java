/** What a schedule says about wells and groups as time goes on, in SI. All of it is immutable. */
@NullMarked
package welltree.builtin.schedule;

import org.jspecify.annotations.NullMarked;
