package welltree.bridge.wells;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import welltree.bridge.deck.DeckRecord;

/** The items of a schedule that name a user-defined quantity in place of a number. */
public final class UserArguments {
  /** That of a quantity of the field, of each group or of each well. */
  public static final String NAME = "[FGW]U\\w*";

  /** The settings of a group that may have one. */
  private static final List<String> OF_GROUPS =
      List.of("GCONPROD", "GCONINJE WATER", "GCONINJE GAS", "GCONSALE", "GCONSUMP");

  private UserArguments() {}

  /**
   * The records that put numbers in their place in a state; none if it has no such item.
   *
   * @param values by the name of a quantity, and that of a well or a group
   */
  public static List<DeckRecord> settling(
      ScheduleState state, ToDoubleBiFunction<String, String> values) {
    List<DeckRecord> records = new ArrayList<>();
    state
        .wells()
        .forEach(
            (name, well) -> {
              WellControl control = well.control();
              if (control != null) {
                control
                    .targets()
                    .forEach(
                        (target, value) -> {
                          if (control.number(target).isEmpty()) {
                            records.add(
                                DeckRecord.of(
                                    "WELTARG",
                                    control.sourceOf(target).location(),
                                    name,
                                    target,
                                    number(value, name, values)));
                          }
                        });
              }
            });
    state
        .groups()
        .settings()
        .forEach(
            (name, group) -> {
              for (DeckRecord given :
                  OF_GROUPS.stream()
                      .flatMap(setting -> group.sourceOf(setting).stream())
                      .toList()) {
                List<Integer> items = itemsOf(given);
                DeckRecord settled = given.with(1, name);
                for (int item : items) {
                  settled = settled.with(item, number(given.text(item), name, values));
                }
                if (!items.isEmpty()) {
                  records.add(settled);
                }
              }
            });
    return records;
  }

  /** The items of a record that name one where its keyword allows that. */
  public static List<Integer> itemsOf(DeckRecord record) {
    ItemPatterns values = KeywordHandlers.rowOf(record.keyword()).values();
    return IntStream.rangeClosed(2, record.size())
        .filter(
            item ->
                values.allowQuantity(item)
                    && !record.isDefault(item)
                    && !record.isNumber(item)
                    && record.word(item).matches(NAME))
        .boxed()
        .toList();
  }

  /** As in Flow, a rate is never negative. */
  private static double number(
      String quantity, String owner, ToDoubleBiFunction<String, String> values) {
    return Math.max(0, values.applyAsDouble(quantity.toUpperCase(Locale.ROOT), owner));
  }
}
