package welltree.testsupport;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from the machine. Without it the test skips, or fails when CI=true. */
public final class Prerequisites {
  private Prerequisites() {}

  /** The root of the source tree. */
  public static Path projectRoot() {
    return Path.of(System.getProperty("welltree.root", "..")).toAbsolutePath().normalize();
  }

  /**
   * A file among the third-party decks, in the folder that WELLTREE_DECKS names. The decks may not
   * be passed on, so without that variable the test skips even when CI=true.
   */
  public static Path deck(String relativePath) {
    String folder = System.getenv().getOrDefault("WELLTREE_DECKS", "");
    if (folder.isEmpty()) {
      skip("WELLTREE_DECKS is not set, and the test needs " + relativePath);
    }
    Path path = projectRoot().resolve(folder).resolve(relativePath).normalize();
    require(Files.exists(path), path + " is absent");
    return path;
  }

  /** Requires OPM Flow on the PATH. */
  public static void flow() {
    require(isOnPath("flow"), "OPM Flow is not installed (Debian: libopm-simulators-bin)");
  }

  /** Requires Node.js on the PATH. */
  public static void node() {
    require(isOnPath("node"), "Node.js is not installed (Debian: nodejs)");
  }

  /** Requires Chromium and its driver on the PATH. */
  public static void chromium() {
    require(
        isOnPath("chromium") && isOnPath("chromedriver"),
        "Chromium or its driver is not installed (Debian: chromium, chromium-driver)");
  }

  /** Requires what tests/with-slurm does. Without root it skips even when CI=true. */
  public static void slurm() {
    if (!"root".equals(System.getProperty("user.name"))) {
      skip("Only root can start a Slurm in a network namespace of its own");
    }
    require(
        Stream.of("slurmctld", "slurmd", "sbatch", "munged", "ip")
            .allMatch(Prerequisites::isOnPath),
        "Slurm is not installed (Debian: slurmctld, slurmd, slurm-client, munge, iproute2)");
  }

  /** Skips or fails the calling test unless {@code present}. */
  public static void require(boolean present, String whatIsMissing) {
    if ("true".equals(System.getenv("CI"))) {
      Assertions.assertTrue(present, whatIsMissing);
    } else if (!present) {
      skip(whatIsMissing);
    }
  }

  private static void skip(String reason) {
    System.err.println("SKIPPED: " + reason);
    Assumptions.abort(reason);
  }

  private static boolean isOnPath(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }
}
