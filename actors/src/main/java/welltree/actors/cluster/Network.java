package welltree.actors.cluster;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a node meets the others.
 *
 * @param join for a worker, heads to ask; heads find each other through their journal
 */
public record Network(Endpoint listen, Keys keys, List<Endpoint> join) {
  /** The role of the nodes that carry studies. */
  static final String HEAD = "head";

  public Network {
    join = List.copyOf(join);
  }

  /** Why this machine cannot listen on the address, in plainer words than Pekko's. */
  public Optional<String> whyUnbindable() {
    try (var unused = new ServerSocket(listen.port(), 1, InetAddress.getByName(listen.host()))) {
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(
          "Cannot listen on "
              + listen
              + ": "
              + e.getMessage()
              + ". Give --listen an address of this machine and a free port.");
    }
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
