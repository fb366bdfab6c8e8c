package welltree.actors.work;

import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;

/** The queue's picture of one job: waiting, leased to a worker, or reported and not yet settled. */
final class QueuedJob {
  final Job job;
  ActorRef<JobResult> replyTo;
  boolean submittedSinceSweep = true;

  /** Kept here, so that a slow journal has no result sent across the network again. */
  @Nullable JobResult result;

  private @Nullable WorkerState holder;

  QueuedJob(Job job, ActorRef<JobResult> replyTo) {
    this.job = job;
    this.replyTo = replyTo;
  }

  boolean isWaiting() {
    return holder == null && result == null;
  }

  void leaseTo(WorkerState worker) {
    holder = worker;
    worker.leases.add(job.id());
  }

  void endLease() {
    if (holder != null) {
      holder.leases.remove(job.id());
      holder = null;
    }
  }
}
