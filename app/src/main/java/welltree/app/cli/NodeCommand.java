package welltree.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import welltree.actors.cluster.ClusterNetwork;
import welltree.actors.cluster.Endpoint;
import welltree.actors.node.NodeSettings;
import welltree.actors.work.Allocation;
import welltree.app.console.Warnings;
import welltree.app.running.HostSettings;
import welltree.app.running.NodeRun;
import welltree.app.slurm.BatchJob;
import welltree.engine.input.BadInputException;
import welltree.files.folder.Journals;
import welltree.persistence.journal.Journal;

@Command(
    name = "node",
    description =
        "Lend this machine's cores to a cluster. SIGTERM drains it; Ctrl-C stops it at once.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  welltree node --join 10.0.0.5:7355 --keys keys",
      "  welltree node --head --listen 10.0.0.6:7355 --keys keys \\",
      "    --journal 'jdbc:postgresql://db/welltree?user=welltree'"
    })
final class NodeCommand extends Subcommand {

  @Option(
      names = "--join",
      paramLabel = "HOST:PORT",
      split = ",",
      description = "A head of the cluster. Repeatable.")
  private List<String> join = new ArrayList<>();

  @Option(
      names = "--head",
      description = "Also carry studies. Needs --journal, through which heads find each other.")
  private boolean head;

  @Option(
      names = "--work-dir",
      paramLabel = "DIR",
      description = "Where decks, run folders and the log are kept. Default: a temporary folder.")
  private @Nullable Path workFolder;

  @Option(
      names = "--batch-job",
      description =
          "Work as a job of Slurm, LSF or PBS: take the slots from its CPUs, take no run that would"
              + " outlast it, and end when there is no head.")
  private boolean batchJob;

  @Option(
      names = "--time-left",
      paramLabel = "H:MM:SS",
      description = "The time that the batch job has. Default: what Slurm says, or no limit.")
  private @Nullable String timeLeft;

  @Option(
      names = "--cluster-size",
      paramLabel = "NODES",
      description = "The most nodes that the cluster will have, if more than cluster.conf says.")
  private int clusterSize;

  @Mixin private NodeOptions options;

  @Override
  public Integer call() throws IOException, InterruptedException {
    String journalUrl = options.journal();
    if (head != (journalUrl != null)) {
      throw new BadInputException(
          "--head and --journal go together: only heads use the journal, and they must share one.");
    }
    if (!head && join.isEmpty()) {
      throw new BadInputException("Give --join HOST:PORT, the --listen address of a head.");
    }
    if (batchJob ? head : timeLeft != null) {
      throw new BadInputException("--time-left needs --batch-job, which is for workers alone.");
    }
    ClusterNetwork network =
        options.network(join.stream().map(Endpoint::parse).toList(), clusterSize);
    Journal journal = journalUrl == null ? null : Journals.postgresql(journalUrl);
    NodeSettings settings = new NodeSettings(journal, network, HostSettings.confFolder(), true);
    if (!batchJob) {
      return new NodeRun(settings, options.slots(), null, err()).untilStopped(workFolder);
    }
    BatchJob job = new BatchJob(System.getenv());
    Duration waitForHead =
        NodeSettings.clusterConf(HostSettings.confFolder()).getDuration("welltree.wait-for-head");
    Allocation allocation = job.allocation(timeLeftOf(job).orElse(null), waitForHead);
    int slots = job.cpus().map(options::slotsOr).orElseGet(options::slots);
    return new NodeRun(settings, slots, allocation, err()).untilStopped(workFolder);
  }

  private Optional<Duration> timeLeftOf(BatchJob job) throws InterruptedException {
    if (timeLeft != null) {
      // 8:00 is eight minutes to Slurm, and eight hours to LSF.
      Optional<Duration> given = BatchJob.parseTime(timeLeft);
      if (given.isEmpty() || !timeLeft.matches(".*:.*:.*")) {
        throw new BadInputException(
            "--time-left is " + timeLeft + ". Give a time such as 8:00:00.");
      }
      return given;
    }
    try {
      return job.timeLeft();
    } catch (IOException e) {
      Warnings.print(err(), List.of("The job's time limit is not known: " + e.getMessage()));
      return Optional.empty();
    }
  }
}
