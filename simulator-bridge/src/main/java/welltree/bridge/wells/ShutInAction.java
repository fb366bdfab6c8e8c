package welltree.bridge.wells;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;

/**
 * An ACTIONX that shuts a producer when a ratio passes its limit. It goes with a WECON of the same
 * limits, whose closing a new target would undo. A later action of the same name replaces it.
 *
 * @param limits by summary vector, as in {@link WellState#limitsThatShut}
 * @param connections whether it shuts the connections, so that not even WELOPEN opens the well
 */
public record ShutInAction(String well, Map<String, Double> limits, boolean connections) {
  private static final int MOST_TRIGGERS = 10_000;

  /** Where no liquid flows, the ratio of two rounding errors may be far above 1. */
  private static final double UNLIMITED_RATIO = 1e30;

  public ScheduleKeyword toKeyword(int number, Location location) {
    List<DeckRecord> records = new ArrayList<>();
    records.add(DeckRecord.of("ACTIONX", location, "WTCUT" + number, MOST_TRIGGERS));
    Map<String, Double> conditions = limits.isEmpty() ? Map.of("WWCT", UNLIMITED_RATIO) : limits;
    conditions.forEach(
        (vector, limit) -> {
          DeckRecord condition = DeckRecord.of("ACTIONX", location, vector, well, ">", limit);
          records.add(records.size() < conditions.size() ? condition.with(5, "OR") : condition);
        });
    DeckRecord shut = DeckRecord.of("WELOPEN", location, well, "SHUT");
    return ScheduleKeyword.of("ACTIONX", location, records)
        .withBody(
            List.of(
                ScheduleKeyword.of(
                    "WELOPEN",
                    location,
                    List.of(connections ? shut.with(3, 0).with(4, 0).with(5, 0) : shut)),
                ScheduleKeyword.of("ENDACTIO", location, List.of())));
  }

  /** Reads what {@link #toKeyword} wrote, also from an exported deck. Empty for other actions. */
  public static Optional<ShutInAction> of(ScheduleKeyword action) {
    List<ScheduleKeyword> body = action.body();
    if (body.size() != 2 || body.get(0).wellRecords().size() != 1) {
      return Optional.empty();
    }
    DeckRecord shut = body.get(0).records().get(0);
    Map<String, Double> limits = new TreeMap<>();
    action.records().stream()
        .filter(condition -> condition.isNumber(4) && condition.number(4) < UNLIMITED_RATIO)
        .forEach(condition -> limits.put(condition.word(1, ""), condition.number(4)));
    return Optional.of(new ShutInAction(shut.text(1, ""), limits, shut.size() > 2))
        .filter(read -> action.original().isEmpty() || read.isAllOf(action));
  }

  /** Whether a deck's action says nothing else, whatever its name. */
  private boolean isAllOf(ScheduleKeyword action) {
    List<DeckRecord> given = allRecords(action);
    List<DeckRecord> ours = new ArrayList<>(allRecords(toKeyword(0, action.location())));
    ours.set(0, ours.get(0).with(1, given.get(0).text(1, "")));
    return given.size() == ours.size()
        && IntStream.range(0, ours.size()).allMatch(at -> ours.get(at).saysSame(given.get(at)));
  }

  private static List<DeckRecord> allRecords(ScheduleKeyword action) {
    return Stream.of(action, action.body().get(0)).flatMap(it -> it.records().stream()).toList();
  }
}
