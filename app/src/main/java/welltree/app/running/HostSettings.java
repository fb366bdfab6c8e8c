package welltree.app.running;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import welltree.actors.cluster.ClusterNetwork;
import welltree.actors.cluster.Endpoint;
import welltree.actors.cluster.Keys;
import welltree.actors.node.NodeSettings;
import welltree.app.slurm.SbatchOptions;
import welltree.dashboard.api.ApiServer;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;
import welltree.files.folder.Manifest;
import welltree.files.folder.SlurmSettings;
import welltree.files.simulators.Simulators;

/**
 * How this process takes part in a study.
 *
 * @param network null to open no port to other nodes
 * @param journalUrl where the study's PostgreSQL journal is now; null for where it was
 * @param port of the HTTP API; 0 for any
 * @param inLibrary whether the process is a user's own program
 * @param custom see {@link LocalSimulators}
 * @param slurm null to keep no worker jobs
 */
public record HostSettings(
    int slots,
    @Nullable ClusterNetwork network,
    @Nullable String journalUrl,
    int port,
    boolean inLibrary,
    @Nullable Function<Path, Simulator> custom,
    @Nullable SlurmSettings slurm) {
  /** For a command that only journals a request. */
  public static final HostSettings IDLE = new HostSettings(0, null, null, 0);

  public HostSettings(
      int slots, @Nullable ClusterNetwork network, @Nullable String journalUrl, int port) {
    this(slots, network, journalUrl, port, false, null, null);
  }

  /** The folder that holds cluster.conf, if the program was started by its launcher. */
  public static @Nullable Path confFolder() {
    String home = System.getProperty("welltree.home");
    return home == null ? null : Path.of(home, "conf");
  }

  /** Refuses to start a study that would wait for good. Other nodes may bring what is lacking. */
  public void requireAbleToRun(SimulatorSpec search, @Nullable SimulatorSpec verifier) {
    if (network != null || slurm != null) {
      return;
    }
    if (slots == 0) {
      throw new BadInputException(
          "With --slots 0 and no --listen, nothing could run the simulations.");
    }
    if (custom == null) {
      Simulators.requireInstalled(search, "simulator.kind");
    }
    if (verifier != null) {
      Simulators.requireInstalled(verifier, "simulator.verify");
    }
  }

  public void requireUsableAddresses() {
    if (port != 0) {
      new Endpoint(ApiServer.LOOPBACK, port)
          .requireBindable("Give --port a free port, or leave it out.");
    }
    if (network != null) {
      NodeSettings.requireUsable(network, confFolder());
    }
  }

  /** Asks Slurm whether it would take the jobs, if there are to be any. */
  public void requireJobsAccepted() throws InterruptedException {
    if (slurm != null) {
      SbatchOptions.requireAccepted(slurm.sbatch());
    }
  }

  public HostSettings with(SlurmSettings jobs) {
    return new HostSettings(jobs.slots(), network, journalUrl, port, inLibrary, custom, jobs);
  }

  HostSettings with(ClusterNetwork other) {
    return new HostSettings(slots, other, journalUrl, port, inLibrary, custom, slurm);
  }

  /** Notes in the manifest what later processes must do as this one does. */
  Manifest recordedIn(Manifest manifest) {
    if (journalUrl != null && manifest.journal() == null) {
      throw new BadInputException(
          "This study's journal is in its folder and cannot move. Leave out --journal.");
    }
    String journal = journalUrl != null ? journalUrl : manifest.journal();
    if (network != null) {
      return manifest.with(
          journal,
          new Manifest.Cluster(network.listen().toString(), network.keys().folder().toString()));
    }
    boolean goesOnAlone = slots > 0 && !manifest.isShared();
    return manifest.with(journal, goesOnAlone ? null : manifest.cluster());
  }

  /** Other heads may be carrying a study that they share, so this process has to be one of them. */
  HostSettings joining(Manifest manifest) {
    if (network != null || !manifest.isShared()) {
      return this;
    }
    Manifest.Cluster cluster = requireNonNull(manifest.cluster());
    Endpoint last = Endpoint.parse(cluster.listen());
    Endpoint free = last.whyUnbindable().isEmpty() ? last : new Endpoint(last.host(), 0);
    return with(new ClusterNetwork(free, Keys.in(Path.of(cluster.keys())), List.of()));
  }
}
