package welltree.tests.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import welltree.app.cli.Main;

/** A real Slurm of one node, in a network namespace of its own. */
public record Slurm(Process daemons, String conf) implements AutoCloseable {

  /** It stops when its input is closed, and so also if this process dies. */
  public static Slurm start() throws IOException {
    Path script = Path.of(System.getProperty("welltree.root"), "tests", "with-slurm");
    Process daemons =
        new ProcessBuilder(script.toString(), "sh", "-c", "echo \"$SLURM_CONF\"; cat")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String conf = daemons.inputReader(UTF_8).readLine();
    if (conf == null) {
      throw new IOException("Slurm has not started");
    }
    return new Slurm(daemons, conf);
  }

  /** The Java option that makes welltree ask for its jobs every second, with further settings. */
  public static String quickPolling(Path home, String... settings) throws IOException {
    Files.writeString(
        Files.createDirectories(home.resolve("conf")).resolve("cluster.conf"),
        "welltree.slurm-poll-interval = 1s\n" + String.join("\n", settings));
    return "-Dwelltree.home=" + home;
  }

  /** The command that runs its arguments on this Slurm's machine. */
  public List<String> inside() {
    return List.of(
        "nsenter", "--net=/proc/" + daemons.pid() + "/ns/net", "env", "SLURM_CONF=" + conf);
  }

  /** Where the controller keeps each job's script and environment. */
  public Path stateFolder() {
    return Path.of(conf).resolveSibling("state");
  }

  public Jvm welltree(Jvms jvms, Object... arguments) throws IOException {
    return jvms.start(inside(), Main.class, arguments);
  }

  /** Runs one of Slurm's programs, and returns the lines that it prints. */
  public List<String> run(String... command) throws IOException, InterruptedException {
    return Shell.run(Stream.concat(inside().stream(), Stream.of(command)).toList())
        .lines()
        .toList();
  }

  /** The ids of the jobs in these states, or of all that have not ended. */
  public List<String> jobs(String... states) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("squeue", "--noheader", "--format=%i"));
    if (states.length > 0) {
      command.add("--states=" + String.join(",", states));
    }
    return run(command.toArray(String[]::new));
  }

  @Override
  public void close() throws IOException, InterruptedException {
    daemons.getOutputStream().close();
    daemons.waitFor();
  }
}
