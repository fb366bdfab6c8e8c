package welltree.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import welltree.actors.cluster.ClusterNetwork;
import welltree.actors.cluster.Endpoint;
import welltree.actors.node.NodeSettings;
import welltree.app.running.HostSettings;
import welltree.app.running.NodeRun;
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
final class NodeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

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

  @Mixin private NodeOptions options;

  @Override
  public Integer call() throws IOException {
    String journalUrl = options.journal();
    if (head != (journalUrl != null)) {
      throw new BadInputException(
          "--head and --journal go together: only heads use the journal, and they must share one.");
    }
    if (!head && join.isEmpty()) {
      throw new BadInputException("Give --join HOST:PORT, the --listen address of a head.");
    }
    ClusterNetwork network = options.network(join.stream().map(Endpoint::parse).toList());
    Journal journal = journalUrl == null ? null : Journals.postgresql(journalUrl);
    NodeSettings settings = new NodeSettings(journal, network, HostSettings.confFolder(), true);
    return new NodeRun(settings, options.slots(), spec.commandLine().getErr())
        .untilStopped(workFolder);
  }
}
