package welltree.bridge.deck;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What has been read of one keyword's data. Thread-safe. */
final class Reading {
  /** By the record's position, the items whose values were asked for. */
  private final Map<Integer, Set<Integer>> asked = new ConcurrentHashMap<>();

  /** Whether the data were read as one array of numbers. */
  volatile boolean asArray;

  /** The first line that was found to have data outside the keyword's records. */
  volatile @Nullable Location stray;

  Set<Integer> ofRecord(int position) {
    return asked.computeIfAbsent(position, first -> ConcurrentHashMap.newKeySet());
  }

  boolean hasBegun() {
    return asArray || asked.values().stream().anyMatch(items -> !items.isEmpty());
  }

  Reading copy() {
    Reading copy = new Reading();
    asked.forEach((position, items) -> copy.ofRecord(position).addAll(items));
    copy.asArray = asArray;
    copy.stray = stray;
    return copy;
  }
}
