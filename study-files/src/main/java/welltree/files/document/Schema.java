package welltree.files.document;

import java.util.List;
import java.util.Locale;

/**
 * The keys that a document may have.
 *
 * @param paths such as {@code wells[].rate}, in which {@code []} stands for each item of a list. A
 *     list that is also named by itself may have plain values for items
 */
public record Schema(List<String> paths) {
  public Schema {
    paths = List.copyOf(paths);
  }

  /** Refuses the first unknown key, and suggests the nearest known one. */
  public void check(DocumentNode root) {
    check(root, "");
  }

  private void check(DocumentNode node, String prefix) {
    List<String> known = keysUnder(prefix);
    for (DocumentNode key : node.keys()) {
      String name = key.text().toLowerCase(Locale.ROOT);
      if (!known.contains(name)) {
        throw key.error("Unknown key. " + remedy(name, known));
      }
      DocumentNode child = node.get(name);
      if (!keysUnder(prefix + name + ".").isEmpty()) {
        check(child, prefix + name + ".");
      } else if (!keysUnder(prefix + name + "[].").isEmpty()) {
        boolean mayBePlain = paths.contains(prefix + name);
        child.items().stream()
            .filter(item -> item.hasKeys() || !mayBePlain)
            .forEach(item -> check(item, prefix + name + "[]."));
      }
    }
  }

  /** The names that may follow a path, such as {@code wells[].}, or the empty one of the top. */
  public List<String> keysUnder(String prefix) {
    return paths.stream()
        .filter(path -> path.startsWith(prefix))
        .map(path -> path.substring(prefix.length()).replaceFirst("[.\\[].*", ""))
        .distinct()
        .toList();
  }

  private String remedy(String name, List<String> known) {
    if (name.matches("\\d.*")) {
      return "A comma within braces starts a new key, so write numbers without one.";
    }
    if (name.contains(":")) {
      return "Put a space after the colon.";
    }
    return paths.stream()
        .filter(path -> path.equals(name) || path.endsWith("." + name))
        .findFirst()
        .map(path -> "Did you mean '" + path + "'? Check where it stands and how it is indented.")
        .orElseGet(() -> Suggestion.among(known, name));
  }
}
