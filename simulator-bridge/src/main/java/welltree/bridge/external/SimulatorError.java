package welltree.bridge.external;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The lines of a simulator's log that say why it failed. */
record SimulatorError(List<String> lines) {
  private static final int MOST_LINES = 6;
  private static final int MOST_INPUT_ERROR_LINES = 40;
  private static final int MOST_CHARACTERS = 1200;

  /** Flow ends with this heading, and under it repeats why it refuses a deck. */
  private static final String INPUT_ERRORS = "Error: Unrecoverable errors while loading input:";

  /** Flow writes these where an error has no one keyword. */
  private static final Set<String> BLANKS =
      Set.of("", "Problem with keyword", "In <memory string> line 0");

  private static final List<Pattern> SURE_SIGNS =
      List.of(
          Pattern.compile("^@--\\s*(ERROR|BUG)|^Errors:$"),
          Pattern.compile("^(Error|ERROR|Fatal|FATAL|Simulation aborted|Program threw)\\b"),
          Pattern.compile("^# \\[unused run-time specified parameters"));
  private static final Pattern WEAK_SIGN =
      Pattern.compile("(?i)\\b(error|exception|fatal|failed|failure|denied|no space)\\b");

  /** The error that a run's logs name, by the surest sign that any has of one. */
  static Optional<SimulatorError> in(String... logs) {
    String errors =
        Stream.of(logs)
            .filter(log -> log.contains(INPUT_ERRORS))
            .map(log -> log.substring(log.indexOf(INPUT_ERRORS) + INPUT_ERRORS.length()))
            .findFirst()
            .orElse("");
    if (!errors.isBlank()) {
      return Optional.of(inputErrors(errors));
    }
    List<String> lines = linesOf(String.join("\n\n", logs));
    return Stream.concat(SURE_SIGNS.stream(), Stream.of(WEAK_SIGN))
        .map(sign -> paragraphAt(sign, lines))
        .filter(paragraph -> !paragraph.isEmpty())
        .findFirst()
        .map(SimulatorError::new);
  }

  static boolean isReportedIn(String log) {
    List<String> lines = linesOf(log);
    return SURE_SIGNS.stream().anyMatch(sign -> !paragraphAt(sign, lines).isEmpty());
  }

  static SimulatorError lastWordsOf(String log) {
    List<String> said = linesOf(log).stream().filter(line -> !line.isEmpty()).toList();
    return new SimulatorError(said.subList(Math.max(0, said.size() - 2), said.size()));
  }

  /** On one line, and no longer than a message can bear. */
  String text() {
    String text =
        lines.stream()
            .map(line -> line.replaceFirst("^@(--)?", ""))
            .collect(joining(" "))
            .replaceAll("[\\s\\p{Cntrl}]+", " ")
            .strip();
    return text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + "..." : text;
  }

  /** The errors after the first are indented. Whatever follows them is from MPI or a queue. */
  private static SimulatorError inputErrors(String text) {
    String errors = text.strip().split("\\R\\s*\\R(?=\\S)", 2)[0];
    return new SimulatorError(
        linesOf(errors).stream()
            .filter(line -> !BLANKS.contains(line))
            .limit(MOST_INPUT_ERROR_LINES)
            .toList());
  }

  private static List<String> paragraphAt(Pattern sign, List<String> lines) {
    return lines.stream()
        .dropWhile(sign.asPredicate().negate())
        .takeWhile(line -> !line.matches("-*"))
        .limit(MOST_LINES)
        .toList();
  }

  /** Flow ends even a good run with a count under the heading that is left out here. */
  private static List<String> linesOf(String log) {
    return log.lines().map(String::strip).filter(line -> !line.equals("Error summary:")).toList();
  }
}
