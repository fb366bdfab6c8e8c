package welltree.bridge.wells;

import java.util.function.BiConsumer;
import welltree.bridge.deck.DeckRecord;
import welltree.engine.units.UnitSystem;

/**
 * What one keyword does to a schedule's state.
 *
 * @param vital whether plans depend on it, so that a fault in it keeps the deck from being read
 */
record KeywordHandler(
    Subject subject, boolean vital, BiConsumer<StateBuilder, ScheduleKeyword> effect) {
  /** What a keyword's records name in their first item. */
  enum Subject {
    WELLS,
    /** Only the first record names a well. */
    ONE_WELL,
    GROUPS,
    OTHER;

    boolean isNamed() {
      return this != OTHER;
    }

    boolean isWell() {
      return this == WELLS || this == ONE_WELL;
    }
  }

  /** What a record makes of a well, or of the settings of a group, that it names. */
  interface Change<T> {
    T apply(T before, DeckRecord record, StateBuilder context);
  }

  /** What a record sets. */
  interface Reader<T> {
    T read(DeckRecord record, UnitSystem units);
  }

  static KeywordHandler whole(BiConsumer<StateBuilder, ScheduleKeyword> effect) {
    return new KeywordHandler(Subject.OTHER, false, effect);
  }

  static KeywordHandler records(BiConsumer<StateBuilder, DeckRecord> effect) {
    return whole(
        (state, keyword) -> keyword.filledRecords().forEach(it -> effect.accept(state, it)));
  }

  static KeywordHandler wells(Change<WellState> change) {
    return records((state, it) -> state.changeWells(it, well -> change.apply(well, it, state)))
        .vitalFor(Subject.WELLS);
  }

  static KeywordHandler groups(Change<Settings> change) {
    return records((state, it) -> state.changeGroups(it, group -> change.apply(group, it, state)))
        .vitalFor(Subject.GROUPS)
        .withoutFailing();
  }

  static <T> KeywordHandler ofWells(Setting<T> setting, Reader<T> reader) {
    Change<Settings> set = set(setting, reader);
    Change<WellState> change =
        (well, it, state) -> well.with(set.apply(well.settings(), it, state));
    return wells(change).withoutFailing();
  }

  static <T> KeywordHandler ofGroups(Setting<T> setting, Reader<T> reader) {
    return groups(set(setting, reader));
  }

  static <T> KeywordHandler ofField(Setting<T> setting, Reader<T> reader) {
    Change<Settings> set = set(setting, reader);
    return whole(
        (state, keyword) -> state.field = set.apply(state.field, keyword.firstRecord(), state));
  }

  KeywordHandler vitalFor(Subject other) {
    return new KeywordHandler(other, true, effect);
  }

  /** For a keyword on which plans do not depend. */
  KeywordHandler withoutFailing() {
    return new KeywordHandler(subject, false, effect);
  }

  private static <T> Change<Settings> set(Setting<T> setting, Reader<T> reader) {
    return (settings, it, state) -> settings.with(setting, reader.read(it, state.units), it);
  }
}
