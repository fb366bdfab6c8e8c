package welltree.bridge.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import welltree.bridge.deck.Deck;

/** What a simulator said: its output in {@code file} and, for ECLIPSE, the reports beside that. */
record RunLog(Path deck, Path file) {
  private static final int TAIL_BYTES = 16 * 1024;
  private static final int SEARCHED_BYTES = 1 << 20;

  private static final Pattern ERROR_COUNT = Pattern.compile("(?m)^\\s*(Errors|Bugs)\\s+[1-9]");
  private static final Pattern WELL_GIVEN_UP =
      Pattern.compile("Well \\S+ will be shut because it (cannot get converged|fails to converge)");
  private static final Pattern NO_LICENCE =
      Pattern.compile(
          "(?i)licen[cs]e\\s+(error|failure|(is\\s+)?(not\\s+|un)available)|not allowed in licen[cs]e"
              + "|no licen[cs]es?\\s+(is\\s+|are\\s+)?available"
              + "|licensed number of users already reached");

  RunLog(Path deck) {
    this(deck, deck.resolveSibling("simulator.log"));
  }

  /** The end of the output, or of the PRT file if only that names an error. */
  String tail() {
    String output = end(file, TAIL_BYTES);
    boolean reportKnowsMore =
        SimulatorError.in(output).isEmpty() && SimulatorError.in(report()).isPresent();
    String tail = reportKnowsMore ? end(beside("PRT"), TAIL_BYTES) : output;
    // Decoding turns each stray byte into three.
    return tail.getBytes(UTF_8).length > TAIL_BYTES ? tail.replace('\uFFFD', '?') : tail;
  }

  /** Whether the simulator has said, in so many words, that it met an error. */
  boolean reportsError() {
    return SimulatorError.isReportedIn(output() + "\n" + report());
  }

  boolean reportsNoLicence() {
    return NO_LICENCE.matcher(output() + "\n" + report()).find();
  }

  /** The simulator's own error; failing that, its last words. */
  SimulatorError error() {
    String output = output();
    return SimulatorError.in(output, report()).orElseGet(() -> SimulatorError.lastWordsOf(output));
  }

  /**
   * Sentences that quote the error, to follow a failure's first; nothing if the log is empty.
   *
   * @param source the user's deck, to which the quoted files and lines are traced
   */
  String explanation(Deck source) {
    SimulatorError error = error();
    if (error.lines().isEmpty()) {
      return "";
    }
    return " It said: " + new SourceLocations(deck, source).quote(error) + remedy();
  }

  /** The option with which a newer Flow lets pass what older ones did. */
  private String remedy() {
    String output = output();
    if (output.contains("--parsing-strictness=low")) {
      return " Correct the deck. If this has no effect on the result, Flow can be told to ignore it"
          + " with simulator.options: [--parsing-strictness=low].";
    }
    return output.contains("End-point Consistency Failures")
        ? " Correct the tables. Flow also refuses end points that are off by mere rounding, and lets"
            + " them pass with simulator.options: [--check-satfunc-consistency=false]."
        : "";
  }

  /** What casts doubt on a run that reached its end. */
  List<String> warnings() {
    Stream<String> givenUp =
        WELL_GIVEN_UP.matcher(output()).results().map(match -> match.group() + ".");
    boolean countedErrors = ERROR_COUNT.matcher(end(beside("ECLEND"), TAIL_BYTES)).find();
    return Stream.concat(
            givenUp,
            countedErrors
                ? Stream.of("The run ended with errors: " + error().text())
                : Stream.empty())
        .distinct()
        .toList();
  }

  String output() {
    return end(file, SEARCHED_BYTES);
  }

  private String report() {
    return end(beside("PRT"), SEARCHED_BYTES);
  }

  private Path beside(String extension) {
    return file.resolveSibling(String.valueOf(deck.getFileName()).replaceFirst("DATA$", extension));
  }

  /** A file that is absent or unreadable says nothing: the failure is reported all the same. */
  private static String end(Path file, int most) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      long length = in.length();
      byte[] bytes = new byte[(int) Math.min(most, length)];
      in.seek(length - bytes.length);
      in.readFully(bytes);
      return new String(bytes, UTF_8);
    } catch (IOException unreadable) {
      return "";
    }
  }
}
