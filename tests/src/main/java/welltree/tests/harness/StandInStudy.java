package welltree.tests.harness;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import welltree.files.folder.AtomicFile;

/**
 * The example study on an external simulator that only waits. Faults find it at work for as long as
 * its delay says, and it leaves the cores to the nodes.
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
    StandInStudy study = new StandInStudy(controls);
    study.delay(0);
    return study;
  }

  /** The overrides of the example for so many iterations of three pairs on each level. */
  public List<String> overrides(int iterations) {
    return List.of(
        "simulator={kind: command, verify: none, retries: 1, timeout: 1 h, command: [sh, '%s', '%s', '{deck}']}"
            .formatted(controls.resolve("simulate.sh"), controls),
        "levels=[{optimize: placement, optimizer: spsa, iterations: %d, pairs: 3}, {optimize: controls, optimizer: spsa, iterations: %d, pairs: 3}]"
            .formatted(iterations, iterations),
        "selection={top: 100%, max-clusters: 2}");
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

  public void setLicensed(boolean licensed) throws IOException {
    Path flag = controls.resolve("no-licence");
    if (licensed) {
      Files.deleteIfExists(flag);
    } else {
      Files.createFile(flag);
    }
  }
}
