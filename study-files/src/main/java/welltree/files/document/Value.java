package welltree.files.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A part of a document. A scalar stays text until its reader says what it should be. */
sealed interface Value {
  Origin origin();

  /** A key without a value, or {@code null}. */
  record Empty(Origin origin) implements Value {}

  record Scalar(Origin origin, String text) implements Value {}

  record Sequence(Origin origin, List<Value> items) implements Value {}

  record Entry(Origin origin, String key, Value value) {}

  /** Keys are compared in any letter case, and none may be given twice. */
  record Mapping(Origin origin, List<Entry> entries) implements Value {
    public Mapping {
      Map<String, Entry> seen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      for (Entry entry : entries) {
        Entry first = seen.put(entry.key(), entry);
        if (first != null) {
          int line = first.origin().line();
          throw entry
              .origin()
              .error(
                  "Duplicate key '%s'%s. Keep one of the two."
                      .formatted(entry.key(), line > 0 ? ", first given on line " + line : ""));
        }
      }
    }

    Optional<Entry> entry(String key) {
      return entries.stream().filter(entry -> entry.key().equalsIgnoreCase(key)).findFirst();
    }
  }
}
