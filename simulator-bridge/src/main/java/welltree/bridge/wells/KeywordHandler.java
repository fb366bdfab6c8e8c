package welltree.bridge.wells;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.engine.units.UnitSystem;

/**
 * What one keyword does to a schedule's state.
 *
 * @param vital whether plans depend on it, so that a fault in it keeps the deck from being read
 * @param items limits on the values that the state holds in full; null if it never does
 */
record KeywordHandler(
    Subject subject,
    boolean vital,
    BiConsumer<StateBuilder, ScheduleKeyword> effect,
    @Nullable List<Values> items) {

  /** What a keyword's records name in their first item. */
  enum Subject {
    WELLS,
    /** Only the first record names a well. */
    ONE_WELL,
    OTHER
  }

  /** Items from {@code first} to {@code last} must be defaulted, blank, or match a pattern. */
  record Values(int first, int last, Pattern pattern) {}

  /** What a record makes of a well that it names. */
  interface WellChange {
    WellState apply(WellState well, DeckRecord record, StateBuilder context);
  }

  static final KeywordHandler NONE = whole((state, keyword) -> {}).inPart();

  static KeywordHandler whole(BiConsumer<StateBuilder, ScheduleKeyword> effect) {
    return new KeywordHandler(Subject.OTHER, false, effect, List.of());
  }

  static KeywordHandler records(BiConsumer<StateBuilder, DeckRecord> effect) {
    return whole(
        (state, keyword) -> {
          for (DeckRecord record : keyword.records()) {
            if (!record.isEmpty()) {
              effect.accept(state, record);
            }
          }
        });
  }

  static KeywordHandler wells(WellChange change) {
    return records(
            (state, record) -> state.changeWells(record, well -> change.apply(well, record, state)))
        .vitalFor(Subject.WELLS);
  }

  static <T> KeywordHandler ofWells(
      Setting<T> setting, BiFunction<DeckRecord, UnitSystem, T> reader) {
    WellChange change =
        (well, record, context) ->
            well.with(well.settings().with(setting, reader.apply(record, context.units), record));
    return new KeywordHandler(Subject.WELLS, false, wells(change).effect, List.of());
  }

  static <T> KeywordHandler ofGroups(
      Setting<T> setting, BiFunction<DeckRecord, UnitSystem, T> reader) {
    return groups(
        (settings, record, state) ->
            settings.with(setting, reader.apply(record, state.units), record));
  }

  /** What a record makes of the settings of a group that it names. */
  interface GroupChange {
    Settings apply(Settings settings, DeckRecord record, StateBuilder context);
  }

  static KeywordHandler groups(GroupChange change) {
    return records(
        (state, record) ->
            state.groups =
                state.groups.changed(record, settings -> change.apply(settings, record, state)));
  }

  /** A record that is empty sets it too. */
  static <T> KeywordHandler ofField(
      Setting<T> setting, BiFunction<DeckRecord, UnitSystem, T> reader) {
    return whole(
        (state, keyword) ->
            keyword
                .records()
                .forEach(
                    record ->
                        state.field =
                            state.field.with(setting, reader.apply(record, state.units), record)));
  }

  KeywordHandler vitalFor(Subject other) {
    return new KeywordHandler(other, true, effect, items);
  }

  /** For a keyword whose meaning the state does not hold. */
  KeywordHandler inPart() {
    return new KeywordHandler(subject, vital, effect, null);
  }

  KeywordHandler item(int item, String values) {
    return items(item, item, values);
  }

  KeywordHandler items(int first, int last, String values) {
    List<Values> more = new ArrayList<>(requireNonNull(items));
    more.add(new Values(first, last, Pattern.compile(values)));
    return new KeywordHandler(subject, vital, effect, List.copyOf(more));
  }

  List<ScheduleKeyword.Unread> unread(ScheduleKeyword keyword) {
    if (items == null) {
      return List.of(
          new ScheduleKeyword.Unread(
              keyword.name() + " in the SCHEDULE section", keyword.location()));
    }
    List<ScheduleKeyword.Unread> unread = new ArrayList<>();
    for (DeckRecord record : keyword.records()) {
      for (Values values : items) {
        for (int item = values.first; item <= Math.min(values.last, record.size()); item++) {
          String value = record.word(item, "");
          if (!value.isBlank() && !values.pattern.matcher(value).matches()) {
            unread.add(
                new ScheduleKeyword.Unread(
                    keyword.name() + " with " + value + " in item " + item, record.location()));
          }
        }
      }
    }
    return List.copyOf(unread);
  }
}
