package welltree.files.study;

import java.util.List;

/** The keys that place things on the map. */
final class MapKeys {
  static final List<StudyKeys.Key> KEYS = List.of();

  private MapKeys() {}
}
