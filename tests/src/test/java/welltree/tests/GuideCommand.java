package welltree.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A command in a guide's {@code console} block, and the lines that the guide shows it to print. */
record GuideCommand(String line, List<String> shown) {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\\n(.*?)^```$");
  private static final Pattern FIGURE = Pattern.compile("[-+]?\\d[\\d,]*(\\.\\d+)?%?");
  private static final String ANY_LINES = "...";

  static List<GuideCommand> allIn(Path guide) throws IOException {
    return BLOCK
        .matcher(Files.readString(guide))
        .results()
        .flatMap(block -> Pattern.compile("(?m)^\\$ ").splitAsStream(block.group(1)).skip(1))
        .map(text -> text.replace("\\\n", " ").lines().toList())
        .map(lines -> new GuideCommand(lines.get(0), lines.subList(1, lines.size())))
        .toList();
  }

  /** Figures may differ by a share of {@code tolerance}. */
  boolean matches(String printed, double tolerance) {
    return match(shown, printed.lines().toList(), tolerance);
  }

  private static boolean match(List<String> shown, List<String> printed, double tolerance) {
    if (shown.isEmpty()) {
      return printed.isEmpty();
    }
    List<String> rest = shown.subList(1, shown.size());
    if (shown.get(0).equals(ANY_LINES)) {
      return IntStream.rangeClosed(0, printed.size())
          .anyMatch(skipped -> match(rest, printed.subList(skipped, printed.size()), tolerance));
    }
    return !printed.isEmpty()
        && areAlike(words(shown.get(0)), words(printed.get(0)), tolerance)
        && match(rest, printed.subList(1, printed.size()), tolerance);
  }

  /** Without times, which depend on the machine. */
  private static List<String> words(String line) {
    return List.of(line.replaceAll("(\\d+ min )?[\\d.]+ s\\b", "").strip().split(" +"));
  }

  private static boolean areAlike(List<String> shown, List<String> printed, double tolerance) {
    return shown.size() == printed.size()
        && IntStream.range(0, shown.size())
            .allMatch(n -> areAlike(shown.get(n), printed.get(n), tolerance));
  }

  private static boolean areAlike(String shown, String printed, double tolerance) {
    if (!FIGURE.matcher(shown).matches() || !FIGURE.matcher(printed).matches()) {
      return shown.equals(printed);
    }
    return Math.abs(value(shown) - value(printed)) <= tolerance * Math.abs(value(shown));
  }

  private static double value(String figure) {
    return Double.parseDouble(figure.replaceAll("[,%]", ""));
  }
}
