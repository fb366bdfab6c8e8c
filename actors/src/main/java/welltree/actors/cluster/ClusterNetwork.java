package welltree.actors.cluster;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.List;
import java.util.Map;

/**
 * How a node meets the others.
 *
 * @param join for a worker, heads to ask; heads find each other through their journal
 * @param nodes how many the cluster will have, if more than cluster.conf says
 */
public record ClusterNetwork(Endpoint listen, Keys keys, List<Endpoint> join, int nodes) {
  /** The role of the nodes that carry studies. */
  static final String HEAD = "head";

  public ClusterNetwork {
    join = List.copyOf(join);
  }

  public ClusterNetwork(Endpoint listen, Keys keys, List<Endpoint> join) {
    this(listen, keys, join, 0);
  }

  public Config pekkoConfig(boolean head) {
    return ConfigFactory.parseMap(
            Map.of(
                "pekko.remote.artery.canonical.hostname",
                listen.host(),
                "pekko.remote.artery.canonical.port",
                listen.port(),
                "pekko.cluster.roles",
                List.of(head ? HEAD : "worker"),
                SameRelease.KEY,
                SameRelease.release()))
        .withFallback(keys.pekkoConfig());
  }
}
