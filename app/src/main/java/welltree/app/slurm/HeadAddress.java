package welltree.app.slurm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.actors.cluster.Endpoint;
import welltree.engine.input.BadInputException;

/** Finds an address of this machine that the compute nodes can reach. */
final class HeadAddress {
  /** Nodes that are switched off may have no address. */
  private static final int NODES_TO_TRY = 10;

  /** Only the route to a node is looked up, and for that any port will do. */
  private static final int ANY_PORT = 1;

  private HeadAddress() {}

  /** Keeps to the {@code earlier} address if it can, since jobs may be looking for it. */
  static Endpoint choose(SlurmPrograms slurm, @Nullable Endpoint earlier)
      throws IOException, InterruptedException {
    if (earlier != null && earlier.whyUnbindable().isEmpty()) {
      return earlier;
    }
    String host = facingTheNodes(slurm).host();
    try (var free = new ServerSocket(0, 1, InetAddress.getByName(host))) {
      return new Endpoint(host, free.getLocalPort());
    }
  }

  /** A login node has several interfaces, and its name often leads to the public one. */
  private static Endpoint facingTheNodes(SlurmPrograms slurm) throws InterruptedException {
    String obstacle = "sinfo lists none.";
    try {
      List<String> nodes = slurm.run("sinfo", "--noheader", "--Node", "--format=%o");
      for (String node : nodes.stream().distinct().limit(NODES_TO_TRY).toList()) {
        try {
          return Endpoint.facing(new Endpoint(node, ANY_PORT));
        } catch (IOException | UncheckedIOException noRoute) {
          obstacle = String.valueOf(noRoute.getMessage());
        }
      }
    } catch (IOException e) {
      obstacle = String.valueOf(e.getMessage());
    }
    throw new BadInputException(
        "No route to a compute node was found: %s%nGive --listen HOST:PORT, the address at which the compute nodes reach this machine."
            .formatted(obstacle));
  }
}
