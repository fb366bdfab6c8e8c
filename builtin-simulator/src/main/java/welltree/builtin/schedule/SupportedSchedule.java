package welltree.builtin.schedule;

import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.Grid;
import welltree.bridge.model.Reservoir;
import welltree.bridge.plan.PlannedSchedule;
import welltree.bridge.wells.Connection;
import welltree.bridge.wells.Perforations;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.ScheduleState;
import welltree.bridge.wells.UnreadItems;
import welltree.bridge.wells.WellControl;
import welltree.bridge.wells.WellEvent;
import welltree.bridge.wells.WellSpecification;
import welltree.bridge.wells.WellTarget;
import welltree.builtin.keywords.Refusals;
import welltree.builtin.keywords.SupportedKeywords;

/** Finds what a schedule has and the built-in simulator does not follow. */
public final class SupportedSchedule {
  private SupportedSchedule() {}

  /** Notes all that is not modelled in the steps that a scenario runs. */
  public static void check(Reservoir reservoir, List<ReportStep> steps, Refusals refusals) {
    UnreadItems items = new UnreadItems(reservoir.schedule(), steps.get(steps.size() - 1).state());
    for (ReportStep step : steps) {
      for (ScheduleKeyword keyword : step.keywords()) {
        if (!PlannedSchedule.isOwn(keyword, reservoir)) {
          unread(items, keyword, reservoir).forEach(it -> refusals.add(it.what(), it.location()));
        }
      }
      if (!step.keywords().isEmpty()) {
        check(step.state(), reservoir, refusals);
      }
    }
    SupportedActions.check(reservoir, steps, refusals);
  }

  /** What the states leave out of a keyword, if that can change a result. */
  static List<ScheduleKeyword.Unread> unread(
      UnreadItems items, ScheduleKeyword keyword, Reservoir reservoir) {
    List<ScheduleKeyword.Unread> unread = items.of(keyword);
    return unread.isEmpty() || SupportedKeywords.hasNoEffect(keyword.name(), reservoir.deck())
        ? List.of()
        : unread;
  }

  private static void check(ScheduleState state, Reservoir reservoir, Refusals refusals) {
    state.tables().values().forEach(table -> LiftTable.check(table, reservoir.units(), refusals));

    state.events().stream()
        .filter(WellEvent::opensConnections)
        .map(WellEvent::well)
        .distinct()
        .forEach(
            well ->
                checkConnections(
                    well, state.well(well).perforations().open().toList(), reservoir, refusals));
    for (WellEvent event : state.events()) {
      if (event.cause().keyword().equals("COMPTRAJ")
          && state.well(event.well()).tubing().stream()
              .noneMatch(part -> part.keyword().equals("WELTRAJ"))) {
        refusals.add("COMPTRAJ before WELTRAJ", event.cause().location());
      }
      checkTargets(event.cause(), state.well(event.well()).control(), refusals);
      WellSpecification well = state.well(event.well()).specification();
      if (well.hasOwnPvtTable()
          && well.source().equals(event.cause())
          && reservoir.deck().last("PVTW").filter(pvt -> pvt.records().size() > 1).isPresent()) {
        refusals.add("a well's own PVT table (WELSPECS item 11)", well.source().location());
      }
    }
  }

  /** Notes a target that would have to come from the simulation, or from an earlier record. */
  static void checkTargets(DeckRecord record, @Nullable WellControl control, Refusals refusals) {
    String keyword = record.keyword();
    if (keyword.equals("WELTARG") && record.isDefault(3)) {
      refusals.add("WELTARG without a value", record.location());
    } else if (control == null) {
      return;
    } else if (keyword.equals("WTMULT")
        && control.targets().keySet().stream()
            .anyMatch(target -> control.number(target).isEmpty())) {
      refusals.add("WTMULT on a well with a user-defined target", record.location());
    } else if (control.isObservedVoidage()
        && (keyword.equals("WELTARG") || keyword.equals("WTMULT"))
        && record.word(2, "").matches(".RAT|RESV")) {
      refusals.add(
          keyword + " on a rate of a well whose history is in RESV mode", record.location());
    } else if (control.isHistory()
        && control.source().location().equals(record.location())
        && !control.isObservedVoidage()
        && control.mode().isEmpty()
        && control.number(WellTarget.BHP).isEmpty()) {
      refusals.add(keyword + " in BHP mode without a pressure", record.location());
    }
  }

  static void checkConnections(
      String name,
      List<Perforations.Perforation> perforations,
      Reservoir reservoir,
      Refusals refusals) {
    Grid grid = reservoir.grid();
    for (Perforations.Perforation perforation : perforations) {
      Connection connection = perforation.connection();
      int cell = connection.cellIn(grid.dimensions());
      if (!grid.isActive(cell)) {
        continue;
      }
      if (connection.saturationTable() != 0
          && connection.saturationTable()
              != grid.properties().reader("SATNUM").applyAsDouble(cell)) {
        refusals.add(
            "the saturation table (COMPDAT item 7) of well " + name,
            perforation.source().location());
      }
      if (connection.dFactor() != 0 && reservoir.deck().declares("GAS")) {
        refusals.add(
            "the D-factor (COMPDAT item 12) of well " + name, perforation.source().location());
      }
    }
  }
}
