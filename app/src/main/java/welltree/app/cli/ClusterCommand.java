package welltree.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import welltree.actors.cluster.Keys;

@Command(
    name = "cluster",
    description = "Set up a cluster.",
    footerHeading = "%nExample:%n",
    footer = "  welltree cluster init keys",
    synopsisSubcommandLabel = "COMMAND")
final class ClusterCommand {
  @Spec private CommandSpec spec;

  @Command(
      name = "init",
      description = "Create the folder of credentials that a cluster's nodes share.",
      footerHeading = "%nExample:%n",
      footer = "  welltree cluster init keys")
  void init(@Parameters(paramLabel = "KEYS", description = "A new folder.") Path folder)
      throws IOException {
    Keys.create(folder);
    PrintWriter err = spec.commandLine().getErr();
    err.println("Created " + folder + ". Copy it to every node, and give it to each as --keys.");
    err.println(
        "Keep it secret: whoever holds these keys can run any command on the cluster's nodes.");
  }
}
