package welltree.benchmarks.soak;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import welltree.tests.harness.Shell;

/**
 * Hosts in network namespaces of their own, on a bridge. The caller is itself in a new namespace,
 * which holds the bridge, so nothing here can reach or change the machine's real network.
 */
public final class VirtualNetwork implements AutoCloseable {
  /** The caller's address on the bridge. */
  public static final String HUB = "10.77.0.254";

  private final int hosts;

  public VirtualNetwork(int hosts) throws IOException, InterruptedException {
    this.hosts = hosts;
    ip("link set lo up");
    ip("link add hub type bridge");
    ip("address add " + HUB + "/24 dev hub");
    ip("link set hub up");
    for (int host = 1; host <= hosts; host++) {
      ip("netns add " + namespace(host));
      ip("link add host" + host + " type veth peer name eth0 netns " + namespace(host));
      ip("link set host" + host + " master hub up");
      inside(host, "address add " + address(host) + "/24 dev eth0");
      inside(host, "link set eth0 up");
      inside(host, "link set lo up");
    }
  }

  static String address(int host) {
    return "10.77.0." + host;
  }

  /** The command that runs its arguments on a host. */
  static List<String> on(int host) {
    return List.of("ip", "netns", "exec", namespace(host));
  }

  /** Drops, or stops dropping, every packet to and from a host, without telling it. */
  void setPlugged(int host, boolean plugged) throws IOException, InterruptedException {
    ip("link set host" + host + (plugged ? " master hub" : " nomaster"));
  }

  /** Parts {@code side} from the other hosts, or joins them again. All still reach the hub. */
  void setParted(Set<Integer> side, boolean parted) throws IOException, InterruptedException {
    for (int from = 1; from <= hosts; from++) {
      for (int to = 1; to <= hosts; to++) {
        if (side.contains(from) != side.contains(to)) {
          inside(from, "route " + (parted ? "add" : "delete") + " blackhole " + address(to));
        }
      }
    }
  }

  @Override
  public void close() throws IOException, InterruptedException {
    for (int host = 1; host <= hosts; host++) {
      ip("netns delete " + namespace(host));
    }
  }

  private static String namespace(int host) {
    return "welltree-" + ProcessHandle.current().pid() + "-" + host;
  }

  private static void inside(int host, String arguments) throws IOException, InterruptedException {
    ip("-netns " + namespace(host) + " " + arguments);
  }

  private static void ip(String arguments) throws IOException, InterruptedException {
    Shell.run(("ip " + arguments).split(" ", -1));
  }
}
