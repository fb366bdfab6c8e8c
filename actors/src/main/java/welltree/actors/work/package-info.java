/**
 * Gets simulations run: one queue, and workers that pull from it by free slots.
 *
 * <p>A worker and the queue exchange three messages for each run, and compare their counts of
 * messages every second. The worker offers its whole state only if these differ. A design or a
 * result is sent again only once it is known to be lost, since copies would swamp a head that is
 * merely slow. Simulations run on a pool of their own, never on a dispatcher that carries
 * heartbeats.
 *
 * <p>Each run names the revision of the simulator that it wants. A worker with another one declines
 * it. When no worker has the wanted one, the queue tells the study, which journals the change. A
 * new study takes the first revision that it hears of.
 */
@NullMarked
package welltree.actors.work;

import org.jspecify.annotations.NullMarked;
