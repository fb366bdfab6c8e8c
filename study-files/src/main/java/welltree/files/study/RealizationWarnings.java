package welltree.files.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The warnings about an ensemble's decks. One that holds for many realizations is given once. */
final class RealizationWarnings {
  private static final Pattern FILE_AND_LINE = Pattern.compile("[^\\s(]*:\\d+");

  /** By a warning's words without their places, its wording for each realization. */
  private final Map<String, List<String>> alike = new LinkedHashMap<>();

  /** Takes those of one realization. */
  void add(List<String> warnings) {
    Map<String, Integer> repeats = new HashMap<>();
    for (String warning : new LinkedHashSet<>(warnings)) {
      String words = FILE_AND_LINE.matcher(warning).replaceAll("");
      alike
          .computeIfAbsent(
              words + repeats.merge(words, 1, Integer::sum), first -> new ArrayList<>())
          .add(warning);
    }
  }

  List<String> list() {
    return alike.values().stream()
        .map(
            each ->
                Set.copyOf(each).size() == 1
                    ? each.get(0)
                    : each.get(0) + " This holds for " + each.size() + " realizations.")
        .toList();
  }
}
