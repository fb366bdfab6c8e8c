package welltree.actors.node;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import welltree.actors.cluster.Network;
import welltree.engine.input.BadInputException;
import welltree.persistence.journal.Journal;

/**
 * What a node is. With a journal it is a head, which carries studies; without, a worker. Without a
 * network it opens no port.
 *
 * @param confFolder holds a {@code cluster.conf} to use in place of the built-in one; may be null
 */
public record NodeSettings(
    @Nullable Journal journal, @Nullable Network network, @Nullable Path confFolder) {
  private static final String CLUSTER_CONF = "cluster.conf";

  public NodeSettings {
    if (journal == null && (network == null || network.join().isEmpty())) {
      throw new IllegalArgumentException("A node needs a journal or a head to join");
    }
  }

  /** A node that does everything itself. */
  public static NodeSettings alone(Journal journal) {
    return new NodeSettings(journal, null, null);
  }

  Config pekkoConfig() {
    Config config = resource("every-node.conf");
    if (journal != null) {
      config = config.withFallback(journal.pekkoConfig());
    }
    try {
      if (network != null) {
        config =
            config
                .withFallback(network.pekkoConfig(journal != null))
                .withFallback(resource("cluster-node.conf"))
                .withFallback(usersConf())
                .withFallback(resource(CLUSTER_CONF));
      }
      return config.withFallback(ConfigFactory.defaultReference()).resolve();
    } catch (ConfigException e) {
      throw new BadInputException("The node's settings are wrong: " + e.getMessage(), e);
    }
  }

  private Config usersConf() {
    return confFolder == null
        ? ConfigFactory.empty()
        : ConfigFactory.parseFile(confFolder.resolve(CLUSTER_CONF).toFile());
  }

  private static Config resource(String name) {
    return ConfigFactory.parseResources(NodeSettings.class, name);
  }
}
