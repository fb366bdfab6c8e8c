package welltree.actors.node;

import static welltree.actors.wire.LargeMessages.FRAME_SIZE;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.actors.cluster.ClusterNetwork;
import welltree.actors.cluster.ClusterSize;
import welltree.engine.input.BadInputException;
import welltree.persistence.journal.Journal;

/**
 * What a node is. With a journal it is a head, which carries studies; without, a worker. Without a
 * network it opens no port.
 *
 * @param confFolder holds a {@code cluster.conf} that overrides the built-in one; may be null
 * @param ownsTheJvm whether a fatal error ends the JVM, and not just the node
 */
public record NodeSettings(
    @Nullable Journal journal,
    @Nullable ClusterNetwork network,
    @Nullable Path confFolder,
    boolean ownsTheJvm) {
  private static final Logger LOG = LoggerFactory.getLogger(NodeSettings.class);
  private static final String CLUSTER_CONF = "cluster.conf";

  public NodeSettings {
    if (journal == null && (network == null || network.join().isEmpty())) {
      throw new IllegalArgumentException("A node needs a journal or a head to join");
    }
  }

  /** Refuses a network on which no node could start. */
  public static void requireUsable(ClusterNetwork network, @Nullable Path confFolder) {
    if (clusterConf(confFolder).hasPath("pekko.remote.artery.bind")) {
      return;
    }
    network.listen().requireBindable("Give --listen an address of this machine and a free port.");
  }

  /** The user's cluster.conf, over the built-in one. */
  public static Config clusterConf(@Nullable Path confFolder) {
    Config builtIn = resource(CLUSTER_CONF);
    if (confFolder == null) {
      return builtIn;
    }
    Path file = confFolder.resolve(CLUSTER_CONF);
    try {
      Config merged = ConfigFactory.parseFile(file.toFile()).withFallback(builtIn).resolve();
      // A forecast and a piece of a deck travel whole.
      if (merged.getBytes(FRAME_SIZE) < builtIn.getBytes(FRAME_SIZE)) {
        throw new BadInputException(
            "%s: %s must be at least %s."
                .formatted(file, FRAME_SIZE, builtIn.getString(FRAME_SIZE)));
      }
      merged.getInt(ClusterSize.KEY);
      return merged;
    } catch (ConfigException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  /** What is fixed comes first, then the user's file, then our defaults, then Pekko's. */
  Config pekkoConfig() {
    Config fixed =
        resource("every-node.conf")
            .withValue("pekko.jvm-exit-on-fatal-error", ConfigValueFactory.fromAnyRef(ownsTheJvm));
    Config chosen = ConfigFactory.empty();
    if (network != null) {
      fixed =
          fixed
              .withFallback(network.pekkoConfig(journal != null))
              .withFallback(resource("cluster-node.conf"));
      chosen = clusterConf(confFolder);
      warnOfIgnored(chosen, fixed);
      int nodes = Math.max(network.nodes(), chosen.getInt(ClusterSize.KEY));
      chosen = chosen.withFallback(resolverDefaults(nodes));
    }
    return fixed
        .withFallback(chosen)
        .withFallback(resource("node-defaults.conf"))
        .withFallback(journal == null ? ConfigFactory.empty() : journal.pekkoConfig())
        .withFallback(ConfigFactory.defaultReference());
  }

  /**
   * Only heads that share a journal could run one entity twice, so only they ever stop the rest.
   */
  private Config resolverDefaults(int nodes) {
    return ConfigFactory.parseMap(
        Map.of(
            ClusterSize.STABLE_AFTER,
            ClusterSize.stableAfter(nodes),
            "pekko.cluster.split-brain-resolver.down-all-when-unstable",
            journal != null && journal.isShared() ? "on" : "off"));
  }

  private static void warnOfIgnored(Config chosen, Config fixed) {
    for (Map.Entry<String, ConfigValue> setting : chosen.entrySet()) {
      String key = setting.getKey();
      if (fixed.hasPath(key) && !fixed.getValue(key).equals(setting.getValue())) {
        LOG.warn("{} sets {}, which cannot be changed and is ignored.", CLUSTER_CONF, key);
      }
    }
  }

  private static Config resource(String name) {
    return ConfigFactory.parseResources(NodeSettings.class, name);
  }
}
