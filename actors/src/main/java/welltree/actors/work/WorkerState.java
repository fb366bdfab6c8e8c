package welltree.actors.work;

import java.util.HashSet;
import java.util.Set;
import org.apache.pekko.actor.typed.ActorRef;

/** The queue's picture of one worker: its last offer, and what has happened since. */
final class WorkerState {
  private QueueCommand.Offer offer;
  private final Set<String> running = new HashSet<>();
  private final Set<String> finished = new HashSet<>();

  /** The ids of the queued jobs that are this worker's to hand in. */
  final Set<String> leases = new HashSet<>();

  WorkerState(QueueCommand.Offer offer) {
    this.offer = offer;
  }

  void update(QueueCommand.Offer latest) {
    offer = latest;
    running.clear();
    running.addAll(latest.running());
    finished.clear();
    finished.addAll(latest.finished());
  }

  ActorRef<WorkerCommand> worker() {
    return offer.worker();
  }

  String node() {
    return offer.node();
  }

  int freeSlots() {
    return offer.slots() - running.size();
  }

  boolean accepts(Job job) {
    return offer.slots() > 0 && !offer.unable().contains(job.setup()) && !hasOtherRevision(job);
  }

  boolean hasOtherRevision(Job job) {
    return offer.otherRevisions().stream()
        .anyMatch(other -> other.wanted().equals(job.setup().simulator()));
  }

  boolean isRunning(String jobId) {
    return running.contains(jobId);
  }

  boolean holds(String jobId) {
    return running.contains(jobId) || finished.contains(jobId);
  }

  void assign(Job job) {
    if (!finished.contains(job.id())) {
      running.add(job.id());
    }
    worker().tell(new WorkerCommand.Assign(job));
  }

  /** For jobs that the worker's last offer does not show. They keep their slots meanwhile. */
  void askAfter(Set<String> jobIds) {
    if (!jobIds.isEmpty()) {
      running.addAll(jobIds);
      worker().tell(new WorkerCommand.RollCall(jobIds));
    }
  }

  void hasFinished(String jobId) {
    running.remove(jobId);
    finished.add(jobId);
  }

  void release(String jobId) {
    if (holds(jobId)) {
      worker().tell(new WorkerCommand.Release(jobId));
    }
    running.remove(jobId);
    finished.remove(jobId);
  }

  QueueStatus.NodeLoad load() {
    return new QueueStatus.NodeLoad(node(), offer.slots(), running.size());
  }
}
