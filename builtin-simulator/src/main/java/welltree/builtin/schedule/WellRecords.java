package welltree.builtin.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.Perforations;
import welltree.bridge.wells.WellControl;
import welltree.bridge.wells.WellState;
import welltree.builtin.keywords.SupportedKeywords;
import welltree.engine.field.Column;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

/** Follows the records that name one well, and tells what they come to. */
final class WellRecords {
  private final UnitSystem units;
  private final Completions completions;
  private final Perforations perforations;
  private final List<DeckWell.Segments> segments = new ArrayList<>();
  private WellState state = WellState.UNDEFINED;
  private Column head;
  private boolean mayHaveBeenWorkedOver;
  private @Nullable Double referenceDepth;

  /** Null while records have changed them since they were last worked out. */
  private @Nullable WellConnections connections;

  /** The record that had the well open when it was found unable to flow, and was shut for it. */
  private @Nullable DeckRecord overruledOpening;

  WellRecords(DeckRecord specification, Reservoir reservoir, Completions completions) {
    this.units = reservoir.units();
    this.completions = completions;
    perforations = new Perforations(reservoir.grid().dimensions());
    head = new Column(specification.integer(3), specification.integer(4));
  }

  /** Takes a record, and tells whether it opens the well. */
  boolean accept(DeckRecord record) {
    refuseToUndoWorkovers(record);
    state = state.after(record);
    switch (record.keyword()) {
      case "WELSPECS" -> {
        head = new Column(record.integer(3, head.i()), record.integer(4, head.j()));
        if (record.number(5, -1) >= 0) {
          referenceDepth = record.number(5) * units.length();
        }
      }

      case "COMPDAT" -> perforations.define(record, head, units);
      case "WELOPEN" -> perforations.openOrShut(record);
      case "WPIMULT" -> perforations.multiply(record);
      case "COMPLUMP" -> perforations.lump(record);
      case "CSKIN" -> perforations.setSkin(record);
      default -> {}
    }
    if (!WellControl.isSetBy(record) && !record.keyword().equals("WELTARG")) {
      connections = null;
    }
    return record.equals(state.statusSetBy()) && state.isOpen();
  }

  /** Takes the records of WELSEGS, COMPSEGS or WSEGVALV that concern this well. */
  void acceptSegments(String keyword, List<DeckRecord> records) {
    if (keyword.equals("WELSEGS")) {
      referenceDepth = records.get(0).number(2) * units.length();
    } else if (segments.isEmpty()) {
      throw records.get(0).error("the well has no segments. Give its WELSEGS first.");
    }
    segments.add(new DeckWell.Segments(keyword, records));
    connections = null;
  }

  /** What the records say once a report step has had all of its own. */
  WellInstructions settle(WellLimitsReader limitsReader) {
    WellConnections present = connections == null ? connect() : connections;
    connections = present;
    mayHaveBeenWorkedOver |= word("WECON", 7, "NONE").equals("CON") && state.isOpen();
    WellControl control = state.control();
    WellLimits limits =
        control == null ? WellInstructions.UNDEFINED.limits() : limitsReader.of(control);
    if (perforations.present().stream().noneMatch(Perforations.Perforation::open)) {
      overruledOpening = state.statusSetBy();
    }
    return new WellInstructions(
        status(),
        present,
        limits,
        state.last("WEFAC").map(GroupRecords::efficiency).orElse(1.0),
        GroupMembership.of(state, limits, units),
        control == null || control.isHistory() ? ClosingRules.NEVER : closingRules());
  }

  /** Which completions a simulation has closed is not known here, so none can be opened again. */
  private void refuseToUndoWorkovers(DeckRecord record) {
    boolean opensConnections =
        record.keyword().equals("COMPDAT")
            ? record.word(6, "OPEN").equals("OPEN")
            : record.keyword().equals("WELOPEN")
                && Perforations.areSelectedBy(record)
                && record.word(2, "OPEN").equals("OPEN");
    if (opensConnections && mayHaveBeenWorkedOver) {
      throw record.error(
          SupportedKeywords.notModelled(
              "the opening of connections in a well whose WECON closes some (CON)"));
    }
  }

  /** As in Flow, a well that has lost its last connection stays shut until it is opened again. */
  private WellStatus status() {
    if (state.control() == null || Objects.equals(overruledOpening, state.statusSetBy())) {
      return WellStatus.SHUT;
    }
    return switch (state.status()) {
      case "OPEN" -> WellStatus.OPEN;
      case "STOP" -> WellStatus.STOPPED;
      default -> WellStatus.SHUT;
    };
  }

  private WellConnections connect() {
    perforations.settle();
    List<Perforations.Perforation> ordered =
        completions.inOrder(perforations.present(), head, word("COMPORD", 2, "TRACK"));
    if (referenceDepth == null && !ordered.isEmpty()) {
      referenceDepth = completions.depthOf(ordered.get(0).connection());
    }
    return completions.of(
        ordered,
        Objects.requireNonNullElse(referenceDepth, 0.0),
        !word("WELSPECS", 10, "YES").startsWith("N"),
        segments);
  }

  private ClosingRules closingRules() {
    return new ClosingRules(
        word("WELSPECS", 9, "SHUT").equals("STOP") ? WellStatus.STOPPED : WellStatus.SHUT,
        state
            .last("WECON")
            .map(record -> EconomicLimits.of(record, units))
            .orElse(EconomicLimits.NONE),
        state
            .last("WTEST")
            .map(
                record ->
                    new ClosingRules.Retest(
                        record.number(2) * Units.DAY,
                        state.testedFor().contains("P"),
                        state.testedFor().contains("E"),
                        record.integer(4, 0)))
            .orElse(ClosingRules.Retest.NEVER));
  }

  private String word(String keyword, int item, String byDefault) {
    return state.last(keyword).map(record -> record.word(item, byDefault)).orElse(byDefault);
  }
}
