package welltree.bridge.wells;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;

/**
 * What a schedule has said so far about one well. A simulator may do otherwise, as when a limit or
 * an action shuts the well.
 *
 * @param tubing the records on its segments or its trajectory, in order
 * @param control null until it has a role
 * @param status OPEN, AUTO, STOP or SHUT
 * @param statusSetBy null while no record has opened or shut it
 */
public record WellState(
    WellSpecification specification,
    Perforations perforations,
    List<DeckWell.Segments> tubing,
    @Nullable WellControl control,
    String status,
    @Nullable DeckRecord statusSetBy,
    Settings settings) {

  static WellState of(WellSpecification specification) {
    return new WellState(
        specification, Perforations.NONE, List.of(), null, "SHUT", null, Settings.NONE);
  }

  public <T> T get(Setting<T> setting) {
    return settings.get(setting);
  }

  /** See {@link Settings#sourceOf}. */
  public Optional<DeckRecord> last(String keyword) {
    return settings.sourceOf(keyword);
  }

  public boolean isOpen() {
    return control != null && !status.equals("SHUT") && !status.equals("STOP");
  }

  public String group() {
    return specification.group();
  }

  /** The keywords that make it a multi-segment well, in order. */
  public List<DeckWell.Segments> segments() {
    return tubing.stream().filter(part -> !part.isTrajectory()).toList();
  }

  /** The limits of WECON, by summary vector, past which the well is shut for good. */
  public Map<String, Double> limitsThatShut() {
    return get(KeywordHandlers.WTEST).economic()
        ? Map.of()
        : get(KeywordHandlers.WECON).ratiosThatShut();
  }

  WellState with(WellSpecification other) {
    return new WellState(other, perforations, tubing, control, status, statusSetBy, settings);
  }

  WellState with(Perforations other) {
    return new WellState(specification, other, tubing, control, status, statusSetBy, settings);
  }

  WellState with(DeckWell.Segments more) {
    List<DeckWell.Segments> longer = Stream.concat(tubing.stream(), Stream.of(more)).toList();
    return new WellState(
        specification, perforations, longer, control, status, statusSetBy, settings);
  }

  WellState with(WellControl other) {
    return new WellState(specification, perforations, tubing, other, status, statusSetBy, settings);
  }

  WellState with(Settings others) {
    return new WellState(specification, perforations, tubing, control, status, statusSetBy, others);
  }

  WellState withStatus(String other, @Nullable DeckRecord cause) {
    return new WellState(specification, perforations, tubing, control, other, cause, settings);
  }

  /** Once a keyword has had all its records. */
  WellState afterKeyword() {
    return specification.firstAmong() == 0 && perforations.anyActive()
        ? with(specification.withFirstAmong(perforations.all().size()))
        : this;
  }

  /**
   * Once a report step has had all its keywords. As in Flow, a well that has been without an open
   * connection stays shut until a record opens it again.
   */
  WellState settled(@Nullable WellState before) {
    WellState settled = with(perforations.settled());
    if (before != null
        && statusSetBy != null
        && statusSetBy.equals(before.statusSetBy)
        && !before.perforations.anyOpen()
        && perforations.anyOpen()
        && before.tubing.stream().noneMatch(DeckWell.Segments::isTrajectory)
        && before.last("COMPDATL").isEmpty()) {
      return settled.withStatus(
          "SHUT", requireNonNullElse(before.perforations.allShutBy(), statusSetBy));
    }
    return settled;
  }
}
