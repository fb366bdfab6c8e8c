package welltree.benchmarks.soak;

import java.io.IOException;
import java.util.Set;
import java.util.stream.IntStream;
import welltree.tests.harness.Jvm;

/** What can go wrong overnight. */
public enum Fault {
  KILL(true),
  FREEZE(true),
  UNPLUG(true),
  TERMINATE(true),
  /** One head and one worker lose the other nodes, and keep the database. */
  PARTITION(true),
  CRASH_DATABASE(false),
  KILL_ALL(false);

  /** Ends a fault. Nodes that have died are started again afterwards. */
  @FunctionalInterface
  public interface Cure {
    void apply() throws IOException, InterruptedException;
  }

  private final boolean leavesAMajority;

  Fault(boolean leavesAMajority) {
    this.leavesAMajority = leavesAMajority;
  }

  /** Whether the study must move on while the fault lasts. */
  public boolean leavesAMajority() {
    return leavesAMajority;
  }

  public Cure strike(SoakCluster cluster, int host) throws IOException, InterruptedException {
    Jvm node = cluster.node(host);
    return switch (this) {
      case KILL -> {
        node.kill();
        yield () -> {};
      }
      case FREEZE -> {
        node.signal("STOP");
        yield () -> node.signal("CONT");
      }
      case UNPLUG -> {
        cluster.network.setPlugged(host, false);
        yield () -> cluster.network.setPlugged(host, true);
      }
      case TERMINATE -> {
        node.process().destroy();
        yield () -> node.process().waitFor();
      }
      case PARTITION -> {
        Set<Integer> side = Set.of(1 + host % SoakCluster.HEADS, SoakCluster.HOSTS - host % 2);
        cluster.network.setParted(side, true);
        yield () -> cluster.network.setParted(side, false);
      }
      case CRASH_DATABASE -> {
        cluster.database.crash();
        yield cluster.database::start;
      }
      case KILL_ALL -> {
        IntStream.rangeClosed(1, SoakCluster.HOSTS).forEach(each -> cluster.node(each).kill());
        yield () -> {};
      }
    };
  }
}
