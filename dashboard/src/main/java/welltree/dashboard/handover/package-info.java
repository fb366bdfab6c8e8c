/** One plan as it is handed over: in words, on a timeline, and with its margins. */
@NullMarked
package welltree.dashboard.handover;

import org.jspecify.annotations.NullMarked;
