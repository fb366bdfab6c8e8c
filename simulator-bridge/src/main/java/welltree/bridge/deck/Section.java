package welltree.bridge.deck;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts of a deck, in order. */
public enum Section {
  RUNSPEC,
  GRID,
  EDIT,
  PROPS,
  REGIONS,
  SOLUTION,
  SUMMARY,
  SCHEDULE;

  private static final Map<String, Section> BY_NAME =
      Stream.of(values()).collect(Collectors.toUnmodifiableMap(Section::name, section -> section));

  static Optional<Section> headedBy(String keyword) {
    return Optional.ofNullable(BY_NAME.get(keyword));
  }
}
