package welltree.actors.cluster;

import java.util.HashSet;
import java.util.Set;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.ClusterEvent;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.JoinSeedNodes;
import org.apache.pekko.cluster.typed.Subscribe;

/** Gets a worker into a cluster, and out of one that has no head left. */
public final class WorkerPresence {
  private WorkerPresence() {}

  /**
   * Asks {@code knownHeads} to let this node in, and adds each head that it meets to them, so that
   * it can come back although the head that it first joined is gone.
   */
  public static void start(ActorSystem<?> system, Set<Endpoint> knownHeads) {
    Cluster cluster = Cluster.get(system);
    Set<Member> heads = new HashSet<>();
    Behavior<ClusterEvent.MemberEvent> watching =
        Behaviors.receiveMessage(
            event -> {
              Member member = event.member();
              if (!member.hasRole(ClusterNetwork.HEAD)) {
                return Behaviors.same();
              }
              if (!member.status().equals(MemberStatus.removed())) {
                heads.add(member);
                knownHeads.add(Endpoint.of(member.address()));
              } else if (heads.remove(member) && heads.isEmpty()) {
                system.terminate();
              }
              return Behaviors.same();
            });
    ActorRef<ClusterEvent.MemberEvent> watcher =
        system.systemActorOf(watching, "worker-presence", DispatcherSelector.defaultDispatcher());
    cluster.subscriptions().tell(Subscribe.create(watcher, ClusterEvent.MemberEvent.class));
    Endpoint self = Endpoint.of(cluster.selfMember().address());
    cluster
        .manager()
        .tell(
            new JoinSeedNodes(
                knownHeads.stream()
                    .filter(head -> !head.equals(self))
                    .map(Endpoint::address)
                    .toList()));
  }
}
