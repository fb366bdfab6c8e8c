package welltree.bridge.deck;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Gives each file of a copied deck a path of its own, under the name that the deck knows. */
public final class IncludeNames {
  private final Map<String, Integer> uses = new HashMap<>();

  /** A path from the copy's folder that differs, in any letter case, from all earlier ones. */
  public String claim(String name) {
    int use = uses.merge(name.toUpperCase(Locale.ROOT), 1, Integer::sum);
    return (use == 1 ? "include/" : "include" + use + "/") + name;
  }
}
