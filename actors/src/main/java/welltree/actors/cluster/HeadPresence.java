package welltree.actors.cluster;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.StreamSupport;
import org.apache.pekko.Done;
import org.apache.pekko.actor.AddressFromURIString;
import org.apache.pekko.actor.CoordinatedShutdown;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.Down;
import org.apache.pekko.cluster.typed.Join;
import org.apache.pekko.cluster.typed.JoinSeedNodes;
import welltree.persistence.journal.Heads;
import welltree.persistence.journal.Journal;

/** Gets a head into its journal's cluster, founding that if no other head is alive. */
public final class HeadPresence {
  private final Cluster cluster;
  private final Heads.Head self;
  private final Heads heads;
  private boolean founder;
  private List<String> seeds = List.of();

  private HeadPresence(Cluster cluster, Heads heads) {
    Member member = cluster.selfMember();
    this.cluster = cluster;
    this.self = new Heads.Head(member.address().toString(), member.uniqueAddress().longUid());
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
        PeriodicTask.every(Heads.RENEWAL, presence::attend),
        "head-presence",
        DispatcherSelector.blocking());
    CoordinatedShutdown.get(system)
        .addTask(
            CoordinatedShutdown.PhaseBeforeActorSystemTerminate(),
            "sign-off",
            () ->
                CompletableFuture.runAsync(() -> presence.heads.leave(presence.self))
                    .handle((done, journalIsDown) -> Done.getInstance()));
  }

  private void attend() {
    if (cluster.isTerminated()) {
      return;
    }
    boolean member = !cluster.selfMember().status().equals(MemberStatus.removed());
    if (!member && !founder) {
      enter();
    } else if (!heads.renew(self, fellows())) {
      cluster.manager().tell(new Down(cluster.selfMember().address()));
    }
  }

  private void enter() {
    List<String> others = heads.enter(self);
    founder = others.isEmpty();
    if (founder) {
      cluster.manager().tell(Join.create(cluster.selfMember().address()));
    } else if (!others.equals(seeds)) {
      cluster
          .manager()
          .tell(new JoinSeedNodes(others.stream().map(AddressFromURIString::parse).toList()));
    }
    seeds = others;
  }

  /** Whom it has in fact joined: a seed may have been restarted since the journal named it. */
  private Set<Long> fellows() {
    return StreamSupport.stream(cluster.state().getMembers().spliterator(), false)
        .filter(member -> member.hasRole(ClusterNetwork.HEAD))
        .map(member -> member.uniqueAddress().longUid())
        .collect(toSet());
  }
}
