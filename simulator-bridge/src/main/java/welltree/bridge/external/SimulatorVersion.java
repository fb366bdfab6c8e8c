package welltree.bridge.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;
import welltree.bridge.process.ProcessTree;
import welltree.engine.simulation.SimulatorSpec;

/** Asks Flow or ECLIPSE which release it is. */
final class SimulatorVersion {
  private static final Duration LIMIT = Duration.ofSeconds(60);
  private static final Pattern RELEASE = Pattern.compile("\\b20\\d\\d\\.\\d{1,2}(-\\w+)?\\b");
  private static final Pattern FLOW = Pattern.compile("(?im)^flow\\w* +(" + RELEASE + ")");
  private static final Pattern CHOSEN_ECLIPSE =
      Pattern.compile("(?:^| )(?:-v|--version)[ =](\\S+)");

  private SimulatorVersion() {}

  static Optional<String> ofFlow(SimulatorSpec flow) throws IOException, InterruptedException {
    return firstGroup(FLOW, answer(SimulatorCommand.of(flow).withOnly("--version")));
  }

  /** The release that the options choose, or else the latest, which is the one that eclrun runs. */
  static Optional<String> ofEclipse(SimulatorSpec eclipse)
      throws IOException, InterruptedException {
    Optional<String> chosen = firstGroup(CHOSEN_ECLIPSE, String.join(" ", eclipse.options()));
    if (chosen.isPresent()) {
      return chosen;
    }
    String installed =
        answer(SimulatorCommand.of(eclipse).withOnly("--report-versions", "eclipse"));
    return RELEASE
        .matcher(installed)
        .results()
        .map(MatchResult::group)
        .max(Comparator.naturalOrder());
  }

  private static Optional<String> firstGroup(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).findFirst();
  }

  private static String answer(SimulatorCommand command) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("welltree-version");
    try {
      RunLog log = new RunLog(folder.resolve("NONE.DATA"));
      try (ProcessTree process = command.start(folder, log.file())) {
        process.awaitExit(LIMIT);
      }
      return log.output();
    } finally {
      PathUtils.delete(folder);
    }
  }
}
