package welltree.files.study;

import java.nio.file.Path;
import java.util.Map;
import welltree.bridge.model.Reservoir;

/**
 * One realization's deck, or the deck of a study without realizations.
 *
 * @param name empty if there are no realizations
 * @param substitutes the files that take the place of includes, by the include's name
 */
public record DeckVersion(String name, Path mainFile, Map<String, Path> substitutes) {
  public DeckVersion {
    substitutes = Map.copyOf(substitutes);
  }

  public Reservoir read() {
    return Reservoir.read(mainFile, substitutes);
  }
}
