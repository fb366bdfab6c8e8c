package welltree.bridge.deck;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import welltree.engine.input.BadInputException;

/** Files that take the place of includes, such as those of one realization. */
final class Substitutes {
  private final Map<String, Path> files;

  /** The path in the deck that each name has met. */
  private final Map<String, String> replaced = new HashMap<>();

  Substitutes(Map<String, Path> files) {
    this.files = new TreeMap<>(files);
  }

  Optional<Path> find(String path, Location location) {
    for (Map.Entry<String, Path> file : files.entrySet()) {
      String name = file.getKey();
      if (fits(name, path)) {
        if (!replaced.computeIfAbsent(name, unmet -> path).equals(path)) {
          throw location.error(
              "the deck includes more than one file named %s. Give the file that is to be replaced a name of its own."
                  .formatted(name));
        }
        return Optional.of(file.getValue());
      }
    }
    return Optional.empty();
  }

  void requireUsedBy(Path deck) {
    for (String name : files.keySet()) {
      if (!replaced.containsKey(name)) {
        throw new BadInputException(
            "%s includes no file named %s. Name the file to be replaced as the deck's INCLUDE does."
                .formatted(deck, name));
      }
    }
  }

  /** Folders do not count, since a frozen deck has others than its original. */
  private static boolean fits(String name, String path) {
    return FileFinder.safeName(name).equalsIgnoreCase(FileFinder.safeName(path));
  }
}
