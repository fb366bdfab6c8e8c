package welltree.bridge.summary;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Gives a summary's wells their whole names back. A summary keeps 8 characters of each, so several
 * wells may have one name there. Flow lists those in the order of their whole names.
 */
final class SummaryWellNames {
  private static final int KEPT = 8;

  private final List<String> simulated;

  SummaryWellNames(Collection<String> simulated) {
    this.simulated = simulated.stream().distinct().sorted().toList();
  }

  /** Whether a well of a summary, as {@link #wholeNames} calls it, may be the well of this name. */
  static boolean mayBe(String inSummary, String name) {
    return inSummary.equalsIgnoreCase(name)
        || inSummary.replaceFirst(" #\\d+$", "").equalsIgnoreCase(cut(name));
  }

  /**
   * The wells of the {@code count} vectors that one keyword has under one name. A vector that is
   * listed twice gets one well, and wells that cannot be told apart are numbered.
   */
  List<String> wholeNames(String inSummary, int count) {
    List<String> exact = fitting(inSummary::equals);
    List<String> wells = exact.isEmpty() ? fitting(inSummary::equalsIgnoreCase) : exact;
    if (wells.isEmpty()) {
      return List.of(inSummary);
    }
    return wells.size() == 1 || wells.size() == count
        ? wells
        : IntStream.rangeClosed(1, count).mapToObj(number -> inSummary + " #" + number).toList();
  }

  private List<String> fitting(Predicate<String> isName) {
    return simulated.stream().filter(name -> isName.test(name) || isName.test(cut(name))).toList();
  }

  private static String cut(String name) {
    return name.substring(0, Math.min(name.length(), KEPT));
  }
}
