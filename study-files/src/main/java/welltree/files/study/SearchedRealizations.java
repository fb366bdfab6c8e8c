package welltree.files.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.engine.risk.Ensemble;
import welltree.files.document.DocumentNode;

/** Reads {@code realizations.search}. */
final class SearchedRealizations {
  /** Of so few, too few would be left to test a plan on. */
  private static final int MOST_SEARCHED_WHOLE = 15;

  private static final int DEFAULT_SIZE = 12;

  private SearchedRealizations() {}

  /** Null for all of them. A number in a list is a name, since realizations are often numbered. */
  static Ensemble.@Nullable Part read(DocumentNode search, List<String> names, Defaults defaults) {
    List<Integer> named = search.isList() ? named(search, names) : List.of();
    int size = search.isList() ? named.size() : count(search, names, defaults);
    return size == names.size() ? null : new Ensemble.Part(size, named);
  }

  private static int count(DocumentNode search, List<String> names, Defaults defaults) {
    if (!search.isGiven()) {
      return defaults.searchesAllRealizations() || names.size() <= MOST_SEARCHED_WHOLE
          ? names.size()
          : DEFAULT_SIZE;
    }
    if (search.text().equalsIgnoreCase("all")) {
      return names.size();
    }
    search.require(
        search.text().matches("[-+.0-9]+"),
        "a number, all, or a list of names such as [" + names.get(0) + "]");
    return search.integer(1, names.size());
  }

  private static List<Integer> named(DocumentNode search, List<String> names) {
    search.require(!search.items().isEmpty(), "at least one realization");
    List<Integer> indices = new ArrayList<>();
    for (DocumentNode name : search.items()) {
      int index =
          IntStream.range(0, names.size())
              .filter(each -> names.get(each).equalsIgnoreCase(name.text()))
              .findFirst()
              .orElseThrow(
                  () ->
                      name.error(
                          "The study has no realization %s. It has %s."
                              .formatted(name.text(), String.join(", ", names))));
      if (indices.contains(index)) {
        throw name.error(name.text() + " is named twice. Name it once.");
      }
      indices.add(index);
    }
    return indices;
  }
}
