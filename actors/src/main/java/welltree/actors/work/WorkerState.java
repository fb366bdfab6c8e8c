package welltree.actors.work;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import welltree.actors.wire.LargeMessages;

/** The queue's picture of one worker: its last offer, and what has happened since. */
final class WorkerState {
  private final LargeMessages messages;
  private QueueCommand.Offer offer;
  private final Set<String> running = new HashSet<>();
  private final Set<String> finished = new HashSet<>();

  /** The ids of the queued jobs that are this worker's to hand in. */
  final Set<String> leases = new HashSet<>();

  /** Starts anywhere, so that it cannot agree by chance with the count of an earlier queue. */
  private long sent = ThreadLocalRandom.current().nextLong();

  private long received;
  private long succeeded;

  WorkerState(QueueCommand.Offer offer, LargeMessages messages) {
    this.messages = messages;
    this.offer = offer;
  }

  void update(QueueCommand.Offer latest) {
    offer = latest;
    received = latest.sent();
    running.clear();
    running.addAll(latest.running());
    finished.clear();
    finished.addAll(latest.finished());
  }

  void countMessage() {
    received++;
  }

  /** Has the worker offer again if a message has been lost, in either direction. */
  void answer(QueueCommand.Alive alive) {
    offer
        .worker()
        .tell(
            alive.sent() == received
                ? new WorkerCommand.Tally(sent)
                : new WorkerCommand.SendOffer());
  }

  Set<OtherRevision> otherRevisions() {
    return offer.otherRevisions();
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
    send(new WorkerCommand.Assign(job));
  }

  /** For jobs that the worker's last offer does not show. They keep their slots meanwhile. */
  void askAfter(Set<String> jobIds) {
    if (!jobIds.isEmpty()) {
      running.addAll(jobIds);
      send(new WorkerCommand.RollCall(jobIds));
    }
  }

  void lacks(Set<String> jobIds) {
    running.removeAll(jobIds);
  }

  void hasFinished(JobResult result) {
    if (running.remove(result.jobId()) && result instanceof JobResult.Succeeded) {
      succeeded++;
    }
    finished.add(result.jobId());
  }

  void release(String jobId) {
    if (holds(jobId)) {
      send(new WorkerCommand.Release(jobId));
    }
    running.remove(jobId);
    finished.remove(jobId);
  }

  QueueStatus.NodeLoad load() {
    return new QueueStatus.NodeLoad(node(), offer.slots(), running.size(), succeeded);
  }

  private void send(WorkerCommand command) {
    sent++;
    messages.tell(offer.worker(), command);
  }
}
