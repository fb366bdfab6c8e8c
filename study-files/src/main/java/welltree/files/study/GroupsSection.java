package welltree.files.study;

import java.util.ArrayList;
import java.util.List;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.GroupInjection;
import welltree.bridge.wells.KeywordHandlers;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.Settings;
import welltree.engine.decision.DesignValues;
import welltree.engine.field.ControlMode;
import welltree.engine.field.GroupTarget;
import welltree.engine.field.Range;
import welltree.engine.field.Role;
import welltree.engine.simulation.Schedule;
import welltree.files.document.DocumentNode;
import welltree.files.document.Suggestion;

/** Reads {@code groups}. */
record GroupsSection(Reservoir reservoir, Schedule schedule) {
  static List<GroupTarget> read(DocumentNode section, Reservoir reservoir, Schedule schedule) {
    GroupsSection reader = new GroupsSection(reservoir, schedule);
    List<GroupTarget> targets = new ArrayList<>();
    for (DocumentNode entry : section.items()) {
      String group = reader.nameIn(entry);
      boolean alone =
          section.items().stream().filter(other -> reader.nameIn(other).equals(group)).count() == 1;
      GroupTarget target = reader.target(entry, group, alone);
      if (targets.stream().anyMatch(other -> other.id().equals(target.id()))) {
        throw entry.error("An earlier entry has this target of " + group + " too. Give it once.");
      }
      targets.add(target);
    }
    return targets;
  }

  private String nameIn(DocumentNode entry) {
    DocumentNode name = entry.get("name").required("FIELD");
    List<String> known =
        List.copyOf(
            reservoir
                .schedule()
                .stateBefore(reservoir.deckRunsUntil(schedule))
                .groups()
                .settings()
                .keySet());
    String why =
        schedule.keepsDeck()
            ? "The deck has no group '%s'. %s"
            : "Under 'schedule.operations: study' there is no group '%s'. %s";
    return known.stream()
        .filter(name.text().strip()::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () -> name.error(why.formatted(name.text(), Suggestion.among(known, name.text()))));
  }

  /** A group with several targets has their kinds in their ids. */
  private GroupTarget target(DocumentNode entry, String group, boolean alone) {
    DocumentNode voidage = entry.get("voidage");
    Role role = entry.get("role").choice(voidage.isGiven() ? Role.INJECTOR : Role.PRODUCER);
    ControlMode mode = mode(entry.get("control"), role);
    if (voidage.isGiven()
        && (role == Role.PRODUCER
            || mode == ControlMode.RESERVOIR
            || entry.get("rate").isGiven())) {
      throw voidage.error(
          "This stands for the 'rate' of a group's injectors of water or gas. Give it 'role: injector' and no rate.");
    }
    Range range =
        voidage.isGiven()
            ? WellControlKeys.range(voidage, GroupsSection::ratio)
            : WellControlKeys.range(
                entry.get("rate").required("[0, 9000 m3/day]"),
                end -> Values.notNegative(end, WellControlKeys.dimensionOf(mode)));
    String kind =
        voidage.isGiven()
            ? mode.label() + "-voidage"
            : role == Role.INJECTOR ? mode.label() + "-injection" : mode.label();
    double own = inDeck(group, role, mode, voidage.isGiven());
    return new GroupTarget(
        alone ? group : group + "/" + kind,
        group,
        role,
        mode,
        voidage.isGiven(),
        range,
        Double.isFinite(own) ? range.nearest(own) : null);
  }

  private ControlMode mode(DocumentNode control, Role role) {
    ControlMode mode = control.choice(ControlMode.LIQUID).of(role);
    control.require(
        role == Role.PRODUCER || mode != ControlMode.OIL, "water, gas or reservoir for injectors");
    if (mode != ControlMode.LIQUID
        && mode != ControlMode.RESERVOIR
        && !reservoir.deck().declares(mode.name())) {
      throw control.error("The deck has no " + mode.label() + ". Choose another.");
    }
    return mode;
  }

  private static double ratio(DocumentNode node) {
    double ratio = DesignValues.ratio(node);
    node.require(
        ratio >= 0 && ratio <= 10, "from 0 to 10 times the volume produced, as in 1.05 or 105%");
    return ratio;
  }

  /** At the plan's start; infinite if the deck sets none. */
  private double inDeck(String group, Role role, ControlMode mode, boolean ofVoidage) {
    double until =
        Math.min(
            reservoir.deckRunsUntil(schedule),
            reservoir.planStart(schedule) + ReportStep.SAME_TIME);
    Settings own = reservoir.schedule().stateBefore(until).groups().of(group);
    if (role == Role.PRODUCER) {
      return own.get(KeywordHandlers.GCONPROD).rates().getOrDefault(mode, Double.POSITIVE_INFINITY);
    }
    GroupInjection limits = own.get(GroupInjection.of(mode)).orElse(GroupInjection.NONE);
    return ofVoidage
        ? limits.voidage()
        : mode == ControlMode.RESERVOIR ? limits.reservoirRate() : limits.surfaceRate();
  }
}
