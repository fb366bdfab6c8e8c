package welltree.bridge.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a simulator said: its own output and, for ECLIPSE, the report files beside the deck. */
final class RunLog {
  private static final int TAIL_BYTES = 16 * 1024;
  private static final int SEARCHED_BYTES = 1 << 20;
  private static final int QUOTED_LINES = 5;
  private static final int QUOTED_CHARACTERS = 500;

  /** From the surest sign of the cause to the weakest. */
  private static final List<Pattern> ERROR_SIGNS =
      List.of(
          Pattern.compile("^@--\\s*(ERROR|BUG)"),
          Pattern.compile("^(Error|ERROR|Fatal|FATAL)\\b"),
          Pattern.compile("(?i)\\b(error|exception|fatal|failed|failure|denied|no space)\\b"));

  private static final Pattern ERROR_COUNT = Pattern.compile("(?m)^\\s*(Errors|Bugs)\\s+[1-9]");
  private static final Pattern WELL_GIVEN_UP =
      Pattern.compile("Well \\S+ will be shut because it (cannot get converged|fails to converge)");

  private final Path deck;

  RunLog(Path deck) {
    this.deck = deck;
  }

  /** Where the simulator's output goes. */
  Path file() {
    return deck.resolveSibling("simulator.log");
  }

  /** The end of the output, or of the PRT file if only that names an error. */
  String tail() {
    String output = end(file(), TAIL_BYTES);
    boolean reportKnowsMore =
        errorIn(output).isEmpty() && errorIn(end(beside("PRT"), SEARCHED_BYTES)).isPresent();
    String tail = reportKnowsMore ? end(beside("PRT"), TAIL_BYTES) : output;
    // Decoding turns each stray byte into three.
    return tail.getBytes(UTF_8).length > TAIL_BYTES ? tail.replace('\uFFFD', '?') : tail;
  }

  /** The simulator's own error on one line; failing that, its last words; or nothing. */
  String cause() {
    String output = end(file(), SEARCHED_BYTES);
    List<String> said = output.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    return errorIn(output + "\n\n" + end(beside("PRT"), SEARCHED_BYTES))
        .orElseGet(() -> quote(said.stream().skip(Math.max(0, said.size() - 2))));
  }

  /** What casts doubt on a run that reached its end. */
  List<String> warnings() {
    Stream<String> givenUp =
        WELL_GIVEN_UP
            .matcher(end(file(), SEARCHED_BYTES))
            .results()
            .map(match -> match.group() + ".");
    boolean countedErrors = ERROR_COUNT.matcher(end(beside("ECLEND"), TAIL_BYTES)).find();
    return Stream.concat(
            givenUp,
            countedErrors ? Stream.of("The run ended with errors: " + cause()) : Stream.empty())
        .distinct()
        .toList();
  }

  private static Optional<String> errorIn(String text) {
    // Flow ends even a good run with a count under this heading.
    List<String> lines =
        text.lines().map(String::strip).filter(line -> !line.equals("Error summary:")).toList();
    for (Pattern sign : ERROR_SIGNS) {
      for (int at = 0; at < lines.size(); at++) {
        if (sign.matcher(lines.get(at)).find()) {
          return Optional.of(quote(lines.stream().skip(at).takeWhile(line -> !line.isEmpty())));
        }
      }
    }
    return Optional.empty();
  }

  private static String quote(Stream<String> lines) {
    String text =
        lines
            .limit(QUOTED_LINES)
            .map(line -> line.replaceFirst("^@(--)?", ""))
            .collect(joining(" "))
            .replaceAll("[\\s\\p{Cntrl}]+", " ")
            .strip();
    return text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text;
  }

  private Path beside(String extension) {
    return deck.resolveSibling(String.valueOf(deck.getFileName()).replaceFirst("DATA$", extension));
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
