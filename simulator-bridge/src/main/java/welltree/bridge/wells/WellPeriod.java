package welltree.bridge.wells;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;

/**
 * A time in which a deck says nothing new about a well, in seconds from its START or its restart.
 *
 * @param end infinite for the last
 * @param workovers the records at its start that change connections which were open before
 */
public record WellPeriod(double start, double end, WellState state, List<DeckRecord> workovers) {

  public WellPeriod {
    workovers = List.copyOf(workovers);
  }

  /** The record that left the well without an open connection, if one did. */
  public @Nullable DeckRecord connectionsShutBy() {
    return state.perforations().allShutBy();
  }

  public boolean flows() {
    WellControl control = state.control();
    return state.isOpen()
        && connectionsShutBy() == null
        && !(control != null && control.observesNoFlow());
  }

  /** The part of it that lies between two times, unless that is a sliver. */
  Optional<WellPeriod> between(double from, double to) {
    return Math.min(end, to) - Math.max(start, from) > ReportStep.SAME_TIME
        ? Optional.of(
            new WellPeriod(
                Math.max(start, from),
                Math.min(end, to),
                state,
                start > from - ReportStep.SAME_TIME ? workovers : List.of()))
        : Optional.empty();
  }
}
