package welltree.builtin.schedule;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Names;
import welltree.bridge.model.Reservoir;
import welltree.bridge.plan.PlannedSchedule;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.ScheduleState;
import welltree.bridge.wells.ShutInAction;
import welltree.bridge.wells.UnreadItems;
import welltree.bridge.wells.UserArguments;
import welltree.bridge.wells.WellMatcher;
import welltree.builtin.actions.NotModelled;
import welltree.builtin.actions.Trigger;
import welltree.builtin.actions.UdqRecord;
import welltree.builtin.actions.UserQuantities;
import welltree.builtin.keywords.Refusals;
import welltree.builtin.keywords.SupportedKeywords;

/** Finds what is not modelled in a schedule's actions, user-defined quantities and WELPI. */
final class SupportedActions {
  /** None of them gives a well another cell, since a simulation knows those from its start. */
  private static final Set<String> IN_BODY =
      Names.of(
          """
          WELOPEN WCONPROD WCONINJE WELTARG WTMULT WEFAC WECON WTEST WGRUPCON WPIMULT WELPI WLIST
          GCONPROD GCONINJE GCONSUMP GEFAC UDQ
          """);

  private final Reservoir reservoir;
  private final ScheduleState last;
  private final Set<String> quantities;
  private final UnreadItems items;
  private final Refusals refusals;

  private SupportedActions(Reservoir reservoir, List<ReportStep> steps, Refusals refusals) {
    this.reservoir = reservoir;
    this.refusals = refusals;
    last = steps.get(steps.size() - 1).state();
    quantities = quantitiesOf(steps);
    items = new UnreadItems(reservoir.schedule(), last);
  }

  static void check(Reservoir reservoir, List<ReportStep> steps, Refusals refusals) {
    SupportedActions check = new SupportedActions(reservoir, steps, refusals);
    keywordsOf(steps)
        .filter(keyword -> !PlannedSchedule.isOwn(keyword, reservoir))
        .forEach(check::check);
  }

  /** The names of the user-defined quantities. */
  static Set<String> quantitiesOf(List<ReportStep> steps) {
    return keywordsOf(steps)
        .filter(keyword -> keyword.name().equals("UDQ"))
        .flatMap(keyword -> UdqRecord.allOf(keyword).stream())
        .filter(record -> record.verb().equals("ASSIGN") || record.verb().equals("DEFINE"))
        .map(UdqRecord::name)
        .collect(toSet());
  }

  private static Stream<ScheduleKeyword> keywordsOf(List<ReportStep> steps) {
    return steps.stream()
        .flatMap(step -> step.keywords().stream())
        .flatMap(ScheduleKeyword::flattened);
  }

  private void check(ScheduleKeyword keyword) {
    switch (keyword.name()) {
      case "UDQ" -> checkQuantities(keyword);
      case "ACTIONX" -> checkAction(keyword);
      case "WELPI" -> checkDrainage(keyword);
      default -> {
        if (IN_BODY.contains(keyword.name()) || keyword.name().equals("GCONSALE")) {
          keyword.records().forEach(this::checkArguments);
        }
      }
    }
  }

  private void checkQuantities(ScheduleKeyword keyword) {
    checkStart(keyword);
    for (UdqRecord record : UdqRecord.allOf(keyword)) {
      noting(keyword, () -> UserQuantities.effectOf(record, quantities));
      if (record.rest().contains("WPI")) {
        checkDrainage(keyword);
      }
    }
    reservoir
        .deck()
        .last("UDQPARAM")
        .filter(given -> given.record().number(3, 0) != 0)
        .ifPresent(
            given -> refusals.add("UDQPARAM with a value for what is undefined", given.location()));
  }

  private void checkAction(ScheduleKeyword action) {
    // A plan's own action needs nothing that a restart leaves out.
    if (ShutInAction.of(action).isPresent()) {
      return;
    }
    checkStart(action);
    noting(action, () -> new Trigger(action, quantities));
    if (action.records().stream().anyMatch(condition -> condition.hasWord("WPI"))) {
      checkDrainage(action);
    }
    for (ScheduleKeyword keyword : action.body()) {
      if (IN_BODY.contains(keyword.name())) {
        items.of(keyword).forEach(it -> refusals.add(it.what(), it.location()));
        (keyword.name().equals("UDQ") ? List.<DeckRecord>of() : keyword.records())
            .forEach(this::checkInBody);
        keyword.wellRecords().forEach(this::requireWell);
      } else if (!keyword.name().equals("ENDACTIO")
          && !SupportedKeywords.hasNoEffect(keyword.name(), reservoir.deck())) {
        refusals.add(keyword.name() + " in an action", keyword.location());
      }
    }
  }

  private void checkInBody(DeckRecord record) {
    SupportedSchedule.checkTargets(record, null, refusals);
    boolean limitsThp =
        switch (record.keyword()) {
          case "WCONPROD" -> record.quantity(10, 0) > 0;
          case "WCONINJE" -> record.quantity(8, 0) > 0;
          default -> record.word(2, "").equals("THP");
        };
    // The kernel is chosen before any action is triggered.
    if (limitsThp && !reservoir.deck().declares("GAS")) {
      refusals.add("a THP limit in an action of a deck without gas", record.location());
    } else if (record.keyword().equals("WLIST") && record.hasWord("?")) {
      refusals.add("WLIST with ? in an action", record.location());
    } else if (record.keyword().equals("WELOPEN")) {
      last.wells()
          .forEach(
              (name, well) ->
                  SupportedSchedule.checkConnections(
                      name, well.perforations().all(), reservoir, refusals));
    }
  }

  private void requireWell(DeckRecord record) {
    String name = record.text(1, "*");
    if (!WellMatcher.isPattern(name)
        && !last.wells().containsKey(name)
        && reservoir.well(name).filter(well -> well.name().equals(name)).isEmpty()) {
      refusals.add(
          record.keyword()
              + " in an action, for a well "
              + name
              + " that the schedule does not define",
          record.location());
    }
  }

  private void checkArguments(DeckRecord record) {
    for (int item : UserArguments.itemsOf(record)) {
      String name = record.word(item);
      boolean ofItsOwner = name.startsWith("F") || name.charAt(0) == record.keyword().charAt(0);
      if (!quantities.contains(name)) {
        refusals.add(
            record.keyword() + " with " + name + ", which no UDQ defines", record.location());
      } else if (!ofItsOwner
          || (record.keyword().equals("WELTARG") && record.word(2, "").matches("THP|VFP|LIFT"))) {
        refusals.add(record.keyword() + " with " + name + " in item " + item, record.location());
      }
    }
  }

  private void checkDrainage(ScheduleKeyword keyword) {
    if (last.wells().values().stream().anyMatch(well -> well.specification().hasDrainageRadius())) {
      refusals.add(
          "a productivity index where WELSPECS gives a drainage radius", keyword.location());
    }
  }

  /** What was triggered and worked out before a restart is not read from its file. */
  private void checkStart(ScheduleKeyword keyword) {
    if (reservoir.schedule().restart().isPresent()) {
      refusals.add(keyword.name() + " in a deck that restarts", keyword.location());
    }
  }

  private void noting(ScheduleKeyword keyword, Runnable reading) {
    try {
      reading.run();
    } catch (NotModelled beyond) {
      refusals.add(keyword.name() + " with " + beyond.getMessage(), keyword.location());
    }
  }
}
