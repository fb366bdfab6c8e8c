package welltree.tests.harness;

import static java.util.Objects.requireNonNull;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import welltree.files.folder.AtomicFile;

/**
 * The example study on an external simulator that only waits, and so leaves the cores to the nodes.
 * A test holds its simulations, so that a fault finds the study at work on a machine of any speed.
 */
public record StandInStudy(Path controls) {
  public static final Path EXAMPLE =
      Path.of(System.getProperty("welltree.root"), "conf", "examples", "paper.yaml");

  public static StandInStudy in(Path folder) throws IOException {
    Path controls = Files.createDirectories(folder.resolve("stand-in"));
    try (InputStream script =
        requireNonNull(StandInStudy.class.getResourceAsStream("stand-in.sh"))) {
      Files.copy(script, controls.resolve("simulate.sh"));
    }
    Files.createDirectory(controls.resolve("permits"));
    StandInStudy study = new StandInStudy(controls);
    study.release();
    return study;
  }

  /** The overrides of the example for so many iterations of three pairs on each level. */
  public List<String> overrides(int iterations) {
    return List.of(
        "simulator={kind: command, verify: none, retries: 1, timeout: 1 h, command: %s}"
            .formatted(command()),
        "levels=[{optimize: placement, optimizer: spsa, iterations: %d, pairs: 3}, {optimize: controls, optimizer: spsa, iterations: %d, pairs: 3}]"
            .formatted(iterations, iterations),
        "selection={top: 100%, max-clusters: 2}");
  }

  /** The overrides that make the stand-in verify the plans of a study on another simulator. */
  public List<String> asVerifier() {
    return List.of("simulator.verify=command", "simulator.command=" + command());
  }

  private String command() {
    return "[sh, '%s', '%s', '{deck}']".formatted(controls.resolve("simulate.sh"), controls);
  }

  /** The arguments that run the study in a folder. */
  public List<String> run(Path folder, int iterations) {
    List<String> arguments =
        new ArrayList<>(List.of("run", EXAMPLE.toString(), "--out", folder.toString()));
    overrides(iterations).forEach(override -> arguments.addAll(List.of("--set", override)));
    return arguments;
  }

  /** Sets how long each simulation that starts from now on takes. */
  public void delay(double seconds) throws IOException {
    AtomicFile.write(controls.resolve("delay"), String.valueOf(seconds));
  }

  /** Lets so many more designs be simulated, and holds all others until {@link #release}. */
  public void holdAfter(int designs) throws IOException {
    Files.deleteIfExists(controls.resolve("free"));
    for (int n = 0; n < designs; n++) {
      Files.createTempFile(controls.resolve("permits"), "permit", "");
    }
  }

  /** The values are made up, so by chance no plan might gain on the first design, the base case. */
  public void makeTheFirstDesignTheWorst() throws IOException {
    Files.createFile(controls.resolve("worst"));
  }

  /** Waits until a simulation has been held. */
  public void awaitHeld() {
    await("a held simulation")
        .atMost(Jvm.PATIENCE)
        .until(() -> Files.exists(controls.resolve("held")));
  }

  public void release() throws IOException {
    Files.writeString(controls.resolve("free"), "");
  }

  public void setLicensed(boolean licensed) throws IOException {
    Path flag = controls.resolve("no-licence");
    if (licensed) {
      Files.deleteIfExists(flag);
    } else {
      Files.createFile(flag);
    }
  }
}
