package welltree.actors.cluster;

import java.time.Duration;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.TimerScheduler;
import org.apache.pekko.cluster.ClusterEvent.ReachabilityEvent;
import org.apache.pekko.cluster.ClusterEvent.ReachableMember;
import org.apache.pekko.cluster.ClusterEvent.UnreachableMember;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.Down;
import org.apache.pekko.cluster.typed.Subscribe;

/**
 * Has a head drop each worker that stays unreachable. The split-brain resolver waits until the
 * whole cluster is stable, which under a batch queue it may never be. A worker holds no entity and
 * has no vote, so dropping one cannot split the cluster.
 */
public final class LostWorkers {
  private record StillUnreachable(Member worker) {}

  private LostWorkers() {}

  public static void attend(ActorSystem<?> system) {
    Cluster cluster = Cluster.get(system);
    Duration patience = system.settings().config().getDuration(ClusterSize.STABLE_AFTER);
    var watcher =
        system.systemActorOf(
            Behaviors.<Object>withTimers(timers -> watching(cluster, timers, patience)),
            "lost-workers",
            DispatcherSelector.defaultDispatcher());
    cluster.subscriptions().tell(Subscribe.create(watcher.narrow(), ReachabilityEvent.class));
  }

  private static Behavior<Object> watching(
      Cluster cluster, TimerScheduler<Object> timers, Duration patience) {
    return Behaviors.receiveMessage(
        message -> {
          if (message instanceof UnreachableMember lost
              && !lost.member().hasRole(ClusterNetwork.HEAD)) {
            timers.startSingleTimer(lost.member(), new StillUnreachable(lost.member()), patience);
          } else if (message instanceof ReachableMember back) {
            timers.cancel(back.member());
          } else if (message instanceof StillUnreachable still
              && mayDrop(cluster, still.worker())) {
            cluster.manager().tell(new Down(still.worker().address()));
          }
          return Behaviors.same();
        });
  }

  /** While a head is unreachable too, the resolver must decide which side goes on. */
  private static boolean mayDrop(Cluster cluster, Member worker) {
    var unreachable = cluster.state().getUnreachable();
    return unreachable.contains(worker)
        && unreachable.stream().noneMatch(member -> member.hasRole(ClusterNetwork.HEAD));
  }
}
