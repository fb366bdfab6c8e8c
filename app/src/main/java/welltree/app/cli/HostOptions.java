package welltree.app.cli;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import welltree.app.running.HostSettings;
import welltree.engine.input.BadInputException;
import welltree.files.folder.SlurmSettings;

/** The options of every command that holds a study folder while the study runs. */
final class HostOptions {
  private static final int MAX_PORT = 65_535;

  @Mixin private NodeOptions node;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The loopback port of the HTTP API. Default: any free one.")
  private int port;

  HostSettings hosting() {
    return node.hosting(port());
  }

  HostSettings hosting(SlurmSettings slurm) {
    return node.hosting(port(), slurm);
  }

  private int port() {
    if (port < 0 || port > MAX_PORT) {
      throw new BadInputException("--port is " + port + ". Give a number up to " + MAX_PORT + ".");
    }
    return port;
  }
}
