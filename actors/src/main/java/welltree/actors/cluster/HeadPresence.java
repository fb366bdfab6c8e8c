package welltree.actors.cluster;

import java.util.concurrent.CompletableFuture;
import org.apache.pekko.Done;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.AddressFromURIString;
import org.apache.pekko.actor.CoordinatedShutdown;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.Down;
import org.apache.pekko.cluster.typed.Join;
import org.apache.pekko.cluster.typed.JoinSeedNodes;
import org.jspecify.annotations.Nullable;
import welltree.persistence.journal.Heads;
import welltree.persistence.journal.Journal;

/** Gets a head into its journal's cluster, founding that if no other head is alive. */
public final class HeadPresence {
  private final Cluster cluster;
  private final Address self;
  private final Heads heads;
  private Heads.@Nullable Entry entry;

  private HeadPresence(Cluster cluster, Heads heads) {
    this.cluster = cluster;
    this.self = cluster.selfMember().address();
    this.heads = heads;
  }

  public static void start(ActorSystem<?> system, Journal journal) {
    Cluster cluster = Cluster.get(system);
    if (!journal.isShared()) {
      cluster.manager().tell(Join.create(cluster.selfMember().address()));
      return;
    }
    HeadPresence presence = new HeadPresence(cluster, new Heads(journal));
    system.systemActorOf(
        Chore.every(Heads.RENEWAL, presence::attend),
        "head-presence",
        DispatcherSelector.blocking());
    CoordinatedShutdown.get(system)
        .addTask(
            CoordinatedShutdown.PhaseBeforeActorSystemTerminate(),
            "sign-off",
            () ->
                CompletableFuture.runAsync(() -> presence.heads.leave(presence.self.toString()))
                    .handle((done, journalIsDown) -> Done.getInstance()));
  }

  private void attend() {
    if (cluster.isTerminated()) {
      return;
    }
    boolean member = !cluster.selfMember().status().equals(MemberStatus.removed());
    if (entry == null || !(member || entry.otherHeads().isEmpty())) {
      enter();
    } else if (!heads.renew(self.toString(), entry.epoch())) {
      cluster.manager().tell(new Down(self));
    }
  }

  private void enter() {
    Heads.Entry latest = heads.enter(self.toString());
    if (latest.otherHeads().isEmpty()) {
      cluster.manager().tell(Join.create(self));
    } else if (!latest.equals(entry)) {
      cluster
          .manager()
          .tell(
              new JoinSeedNodes(
                  latest.otherHeads().stream().map(AddressFromURIString::parse).toList()));
    }
    entry = latest;
  }
}
