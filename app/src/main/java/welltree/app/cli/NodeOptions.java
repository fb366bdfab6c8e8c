package welltree.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import welltree.actors.cluster.ClusterNetwork;
import welltree.actors.cluster.Endpoint;
import welltree.actors.cluster.Keys;
import welltree.app.running.HostSettings;
import welltree.engine.input.BadInputException;
import welltree.files.folder.SlurmSettings;

/** The options of every command that may run simulations. */
final class NodeOptions {
  @Option(
      names = "--slots",
      paramLabel = "N",
      description = "Simulations at once on this machine. Default: its cores; 0: none here.")
  private @Nullable Integer slots;

  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "The address at which other nodes reach this one. Needs --keys.")
  private @Nullable String listen;

  @Option(
      names = "--keys",
      paramLabel = "KEYS",
      description = "The folder that `welltree cluster init` made.")
  private @Nullable Path keys;

  @Option(
      names = "--journal",
      paramLabel = "JDBC_URL",
      description = "A PostgreSQL journal. Its password is read from WELLTREE_JOURNAL_PASSWORD.")
  private @Nullable String journal;

  int slots() {
    return slotsOr(Runtime.getRuntime().availableProcessors());
  }

  int slotsOr(int byDefault) {
    if (slots == null) {
      return byDefault;
    }
    if (slots < 0) {
      throw new BadInputException("--slots is " + slots + ". Give 0 or more.");
    }
    return slots;
  }

  @Nullable String journal() {
    return journal;
  }

  /** For a process that holds a study folder. */
  HostSettings hosting(int port) {
    if (listen == null && keys != null) {
      throw new BadInputException(
          "--keys needs --listen HOST:PORT, the address at which other nodes reach this one.");
    }
    return new HostSettings(
        slots(),
        listen == null ? null : new ClusterNetwork(Endpoint.parse(listen), keys(), List.of()),
        journal,
        port);
  }

  /** For one that keeps worker jobs too. What is given here takes the place of what they hold. */
  HostSettings hosting(int port, SlurmSettings slurm) {
    return new HostSettings(0, null, journal, port)
        .with(
            new SlurmSettings(
                slurm.jobs(),
                slurm.sbatch(),
                slotsOr(slurm.slots()),
                slurm.jobSlots(),
                listen == null ? slurm.listen() : Endpoint.parse(listen).toString(),
                keys == null ? slurm.keys() : keys().folder().toString(),
                null));
  }

  /** For a node without a study folder. */
  ClusterNetwork network(List<Endpoint> join, int nodes) throws IOException {
    if (listen == null && join.isEmpty()) {
      throw new BadInputException(
          "Give --listen HOST:PORT, the address at which other nodes reach this one.");
    }
    return new ClusterNetwork(
        listen == null ? Endpoint.facing(join.get(0)) : Endpoint.parse(listen),
        keys(),
        join,
        nodes);
  }

  private Keys keys() {
    if (keys == null) {
      throw new BadInputException(
          "Nodes talk only over mutual TLS. Give --keys the folder that `welltree cluster init`"
              + " makes.");
    }
    return Keys.in(keys);
  }
}
