package welltree.bridge.wells;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Names;

/** The records in a deck's actions that control, open or shut wells if the action is triggered. */
public final class WellActions {
  private static final Set<String> KEYWORDS =
      Names.of("WCONPROD WCONINJE WCONHIST WCONINJH WELTARG WELCNTL WTMULT WELOPEN");

  /** A record, and the keyword such as ACTIONX under which it stands. */
  public record Order(DeckRecord record, ScheduleKeyword action) {}

  private final List<Order> orders = new ArrayList<>();
  private ScheduleState names;

  /** Takes the actions that are defined before so many seconds. */
  public WellActions(DeckSchedule schedule, double until) {
    names = schedule.stateBefore(until);
    for (ScheduleKeyword action : schedule.actions(until)) {
      names = schedule.ifTriggered(action, names);
      action.body().stream()
          .filter(keyword -> KEYWORDS.contains(keyword.name()))
          .flatMap(keyword -> keyword.wellRecords().stream())
          .forEach(record -> orders.add(new Order(record, action)));
    }
  }

  /** Those that may concern a well. */
  public List<Order> about(String well) {
    Predicate<String> fits =
        pattern ->
            WellMatcher.matches(pattern, well)
                || WellMatcher.matching(pattern, Set.of(well), names.lists()).contains(well);
    return orders.stream().filter(order -> patterns(order).anyMatch(fits)).toList();
  }

  public boolean mayOpen(String well) {
    return about(well).stream().map(Order::record).anyMatch(WellActions::opens);
  }

  private static boolean opens(DeckRecord record) {
    return WellControl.isSetBy(record)
        ? WellControl.of(record, null).status().equals("OPEN")
        : record.keyword().equals("WELOPEN")
            && !Perforations.areSelectedBy(record)
            && record.word(2, "OPEN").equals("OPEN");
  }

  /** In an action, ? stands for the wells that its conditions name. */
  private static Stream<String> patterns(Order order) {
    String name = order.record().text(1, "*");
    return name.equals("?")
        ? order.action().records().stream()
            .flatMap(
                condition ->
                    IntStream.rangeClosed(2, condition.size())
                        .mapToObj(item -> condition.text(item, "")))
        : Stream.of(name);
  }
}
