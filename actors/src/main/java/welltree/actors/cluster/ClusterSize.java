package welltree.actors.cluster;

import java.time.Duration;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.ClusterEvent.MemberUp;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.Subscribe;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The split-brain resolver must wait until news has reached every node, however many there are. */
public final class ClusterSize {
  public static final String KEY = "welltree.cluster-size";
  public static final String STABLE_AFTER = "pekko.cluster.split-brain-resolver.stable-after";

  private static final Logger LOG = LoggerFactory.getLogger(ClusterSize.class);

  /** The least that Pekko's documentation recommends for up to so many nodes. */
  private static final NavigableMap<Integer, Integer> SECONDS_BY_NODES =
      new TreeMap<>(Map.of(5, 7, 10, 10, 20, 13, 50, 17, 100, 20, Integer.MAX_VALUE, 30));

  private ClusterSize() {}

  public static Duration stableAfter(int nodes) {
    return Duration.ofSeconds(SECONDS_BY_NODES.tailMap(nodes).values().iterator().next());
  }

  /** Says so, once, if more nodes join than the resolver is set for. */
  public static void warnWhenOutgrown(ActorSystem<?> system) {
    Cluster cluster = Cluster.get(system);
    Duration set = system.settings().config().getDuration(STABLE_AFTER);
    Behavior<MemberUp> watching =
        Behaviors.receiveMessage(
            up -> {
              int nodes = cluster.state().members().size() - cluster.state().unreachable().size();
              if (stableAfter(nodes).compareTo(set) <= 0) {
                return Behaviors.same();
              }
              LOG.warn(
                  "The cluster has {} nodes, for which stable-after should be {} s, and it is {} s."
                      + " Set {} in every node's cluster.conf, and leave out stable-after.",
                  nodes,
                  stableAfter(nodes).toSeconds(),
                  set.toSeconds(),
                  KEY);
              return Behaviors.stopped();
            });
    var watcher =
        system.systemActorOf(watching, "cluster-size", DispatcherSelector.defaultDispatcher());
    cluster.subscriptions().tell(Subscribe.create(watcher, MemberUp.class));
  }
}
