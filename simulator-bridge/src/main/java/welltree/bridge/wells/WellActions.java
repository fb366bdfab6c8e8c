package welltree.bridge.wells;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Names;

/** The records in a deck's actions that control, open or shut wells if the action is triggered. */
public final class WellActions {
  private static final Set<String> KEYWORDS =
      Names.of("WCONPROD WCONINJE WCONHIST WCONINJH WELTARG WELCNTL WTMULT WELOPEN");

  /** A record, and the keyword such as ACTIONX under which it stands. */
  public record Order(DeckRecord record, Keyword action) {}

  private final WellMatcher names = new WellMatcher();
  private final List<Order> orders = new ArrayList<>();

  /** Takes the actions that are defined before so many seconds. */
  public WellActions(DeckSchedule schedule, double until) {
    List<ScheduleKeyword> keywords =
        schedule.reportSteps().stream()
            .filter(step -> step.start() < until)
            .flatMap(step -> step.keywords().stream())
            .toList();
    for (ScheduleKeyword keyword : keywords) {
      if (keyword.action().isPresent() && KEYWORDS.contains(keyword.name())) {
        keyword
            .wellRecords()
            .forEach(record -> orders.add(new Order(record, keyword.action().get())));
      }
    }
    if (!orders.isEmpty()) {
      schedule.wells().forEach(well -> names.accept(well.specification()));
      keywords.forEach(keyword -> keyword.wellRecords().forEach(names::accept));
    }
  }

  /** Those that may concern a well. */
  public List<Order> about(String well) {
    return orders.stream()
        .filter(
            order ->
                patterns(order)
                    .anyMatch(
                        pattern ->
                            WellMatcher.matches(pattern, well)
                                || names.matching(pattern).contains(well)))
        .toList();
  }

  public boolean mayOpen(String well) {
    return about(well).stream()
        .anyMatch(order -> WellState.UNDEFINED.after(order.record()).status().equals("OPEN"));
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
