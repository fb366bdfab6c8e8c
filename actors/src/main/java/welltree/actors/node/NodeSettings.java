package welltree.actors.node;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import welltree.actors.cluster.ClusterNetwork;
import welltree.engine.input.BadInputException;
import welltree.persistence.journal.Journal;

/**
 * What a node is. With a journal it is a head, which carries studies; without, a worker. Without a
 * network it opens no port.
 *
 * @param confFolder holds a {@code cluster.conf} to use in place of the built-in one; may be null
 * @param ownsTheJvm whether a fatal error ends the JVM, and not just the node
 */
public record NodeSettings(
    @Nullable Journal journal,
    @Nullable ClusterNetwork network,
    @Nullable Path confFolder,
    boolean ownsTheJvm) {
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
    network
        .listen()
        .whyUnbindable()
        .ifPresent(
            reason -> {
              throw new BadInputException(
                  reason + ". Give --listen an address of this machine and a free port.");
            });
  }

  Config pekkoConfig() {
    Config config =
        resource("every-node.conf")
            .withValue("pekko.jvm-exit-on-fatal-error", ConfigValueFactory.fromAnyRef(ownsTheJvm));
    if (journal != null) {
      config = config.withFallback(journal.pekkoConfig());
    }
    if (network != null) {
      config =
          config
              .withFallback(network.pekkoConfig(journal != null))
              .withFallback(resource("cluster-node.conf"))
              .withFallback(clusterConf(confFolder));
    }
    return config.withFallback(ConfigFactory.defaultReference());
  }

  private static Config clusterConf(@Nullable Path confFolder) {
    Config builtIn = resource(CLUSTER_CONF);
    try {
      return confFolder == null
          ? builtIn
          : ConfigFactory.parseFile(confFolder.resolve(CLUSTER_CONF).toFile())
              .withFallback(builtIn)
              .resolve();
    } catch (ConfigException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  private static Config resource(String name) {
    return ConfigFactory.parseResources(NodeSettings.class, name);
  }
}
