package welltree.bridge.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;
import welltree.bridge.process.ProcessTree;
import welltree.bridge.process.Programs;
import welltree.engine.simulation.SimulatorSpec;

/** Asks Flow or ECLIPSE which release it is. */
final class InstalledVersion {
  private static final Duration LIMIT = Duration.ofSeconds(60);
  private static final Pattern RELEASE = Pattern.compile("\\b20\\d\\d\\.\\d{1,2}(-\\w+)?\\b");
  private static final Pattern FLOW = Pattern.compile("(?im)^flow\\w* +(" + RELEASE + ")");
  private static final Pattern CHOSEN_ECLIPSE =
      Pattern.compile("(?:^| )(?:-v|--version)[ =](\\S+)");

  private static final Map<Installation, Optional<String>> KNOWN = new ConcurrentHashMap<>();

  /** A program that has been replaced is asked again. */
  private record Installation(SimulatorSpec spec, Path program, FileTime modified) {}

  private InstalledVersion() {}

  static Optional<String> of(SimulatorSpec spec) throws IOException, InterruptedException {
    Optional<Path> program = Programs.find(spec.program());
    if (!spec.kind().isFlowOrEclipse() || program.isEmpty()) {
      return Optional.empty();
    }
    Path real = program.get().toRealPath();
    Installation installation = new Installation(spec, real, Files.getLastModifiedTime(real));
    if (!KNOWN.containsKey(installation)) {
      KNOWN.put(
          installation, spec.kind() == SimulatorSpec.Kind.FLOW ? ofFlow(spec) : ofEclipse(spec));
    }
    return KNOWN.getOrDefault(installation, Optional.empty());
  }

  private static Optional<String> ofFlow(SimulatorSpec flow)
      throws IOException, InterruptedException {
    return firstGroup(FLOW, answer(SimulatorCommand.of(flow).withOnly("--version")));
  }

  /** The release that the options choose, or else the latest, which is the one that eclrun runs. */
  private static Optional<String> ofEclipse(SimulatorSpec eclipse)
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
        if (process.awaitExit(LIMIT).isEmpty()) {
          throw new IOException(command.name() + " does not answer");
        }
      }
      return log.output();
    } finally {
      PathUtils.delete(folder);
    }
  }
}
