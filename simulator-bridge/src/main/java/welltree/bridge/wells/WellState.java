package welltree.bridge.wells;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;

/**
 * What a schedule has said so far about how one well is run. A simulator may do otherwise, as when
 * a limit or an action shuts the well.
 *
 * @param status OPEN, AUTO, STOP or SHUT
 * @param latest by keyword, the last record that named the well, and by target, any that has
 *     changed it since
 * @param statusSetBy null while no record has opened or shut it
 */
public record WellState(
    @Nullable WellControl control,
    String status,
    @Nullable DeckRecord statusSetBy,
    Map<String, DeckRecord> latest) {
  public static final WellState UNDEFINED = new WellState(null, "SHUT", null, Map.of());

  public WellState {
    latest = Map.copyOf(latest);
  }

  /** After a record that names the well. */
  public WellState after(DeckRecord record) {
    Map<String, DeckRecord> records = new HashMap<>(latest);
    records.put(record.keyword(), record);
    if (WellControl.isSetBy(record)) {
      WellControl next = WellControl.of(record, control);
      records.keySet().removeIf(key -> WellTarget.named(key).isPresent());
      return new WellState(next, record.word(next.statusItem(), "OPEN"), record, records);
    } else if (record.keyword().equals("WELOPEN") && !Perforations.areSelectedBy(record)) {
      return new WellState(control, record.word(2, "OPEN"), record, records);
    } else if (control != null && record.keyword().matches("WELTARG|WELCNTL|WTMULT")) {
      records.put(record.word(2, ""), record);
      return new WellState(control.retargeted(record), status, statusSetBy, records);
    }
    return new WellState(control, status, statusSetBy, records);
  }

  public Optional<DeckRecord> last(String keyword) {
    return Optional.ofNullable(latest.get(keyword));
  }

  /** The record that last set one of the targets of its control. */
  public DeckRecord sourceOf(WellTarget target) {
    return latest.getOrDefault(target.name(), requireNonNull(control).source());
  }

  public boolean isDefined() {
    return latest.containsKey("WELSPECS");
  }

  public boolean isOpen() {
    return control != null && !status.equals("SHUT") && !status.equals("STOP");
  }

  public String group() {
    return last("WELSPECS").map(record -> record.text(2, Groups.FIELD)).orElse(Groups.FIELD);
  }

  /** Why WTEST may reopen the well: P for physical reasons, E for economic ones, and so on. */
  public String testedFor() {
    return last("WTEST").map(record -> record.word(3, "")).orElse("");
  }

  /** The limits of WECON, by summary vector, past which the well is shut for good. */
  public Map<String, Double> limitsThatShut() {
    Map<String, Double> limits = new TreeMap<>();
    last("WECON")
        .filter(record -> record.word(7, "NONE").equals("WELL") && !testedFor().contains("E"))
        .ifPresent(
            record ->
                Map.of("WWCT", 4, "WGOR", 5)
                    .forEach(
                        (vector, item) -> {
                          if (record.isNumber(item) && record.number(item) > 0) {
                            limits.put(vector, record.number(item));
                          }
                        }));
    return limits;
  }
}
