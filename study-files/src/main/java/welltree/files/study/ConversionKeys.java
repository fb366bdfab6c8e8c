package welltree.files.study;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.WellOperations;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Conversion;
import welltree.engine.field.Role;
import welltree.engine.field.Siting;
import welltree.engine.field.Well;
import welltree.engine.simulation.Schedule;
import welltree.engine.units.Dimension;
import welltree.engine.units.Units;
import welltree.files.document.DocumentNode;

/**
 * Reads how an entry of {@code wells} lets a producer become an injector: by {@code convert}, or by
 * {@code role: either}.
 */
record ConversionKeys(
    DocumentNode entry, String name, Siting siting, Reservoir reservoir, Schedule schedule) {
  static final List<String> ROLES = List.of("injector", "producer", "either");
  static final List<String> OF_INJECTORS = List.of("control", "rate", "bhp");

  boolean isEither() {
    return entry.get("role").optional(role -> role.oneOf(ROLES).equals("either")).orElse(false);
  }

  /** The value of a key for the role that the well has in the base case. */
  DocumentNode ofFirstRole(String key) {
    DocumentNode own = entry.get("as-producer").get(key);
    return own.isGiven() ? own : entry.get(key);
  }

  /** Null for a well that keeps its role. */
  @Nullable Conversion read(Well well) {
    DocumentNode convert = entry.get("convert");
    if (isEither()) {
      convert.forbid(
          "The plan chooses this well's role when it is drilled. Remove this key, or give the well 'role: producer'.");
      return atDrilling();
    }
    Stream.of("as-producer", "as-injector")
        .forEach(key -> entry.get(key).forbid("This goes with 'role: either'."));
    if (!convert.isGiven()) {
      return null;
    } else if (well.role() == Role.INJECTOR) {
      throw convert.error(name + " is an injector already. Only a producer can be converted.");
    } else if (schedule.controlStepStart(1) < Units.DAY) {
      throw convert.error(
          "A conversion has a date, so a control step must last a day or more. Use fewer of them.");
    }
    convert.get("to").optional(to -> to.oneOf(List.of("injector")));
    return new Conversion(
        injector(convert::get, well.group()),
        false,
        EconomicsSection.money(convert.get("cost")),
        Values.orZero(convert.get("downtime"), Dimension.TIME),
        opensInDeck(convert));
  }

  private Conversion atDrilling() {
    if (reservoir.well(name).isPresent()) {
      throw entry
          .get("role")
          .error(
              name
                  + " is a well of the deck. Only a new well's role can be left to the plan; give a producer 'convert'.");
    }
    DocumentNode own = entry.get("as-injector");
    String group =
        WellGroups.read(
            entry.get("group"),
            name,
            Role.INJECTOR,
            siting.start().heelColumn(),
            reservoir,
            schedule);
    // A pressure that suits a producer would inject nothing.
    own.get("bhp").required("400 bar");
    return new Conversion(
        injector(
            key ->
                own.get(key).isGiven() || !OF_INJECTORS.contains(key)
                    ? own.get(key)
                    : entry.get(key),
            group),
        true,
        0,
        0,
        0);
  }

  private Well injector(Function<String, DocumentNode> keys, @Nullable String group) {
    Well injector =
        new WellControlKeys(keys, Role.INJECTOR, new WellOperations(List.of()), reservoir, schedule)
            .well(name, siting, group);
    String phase = injector.mode() == ControlMode.GAS ? "GAS" : "WATER";
    if (!reservoir.deck().declares(phase)) {
      throw keys.apply("control").error("The deck has no water to inject. Give 'control: gas'.");
    }
    return injector;
  }

  /** A rig's calendar takes the place of the deck's. */
  private double opensInDeck(DocumentNode convert) {
    double opens =
        reservoir
            .well(name)
            .filter(known -> schedule.keepsDeck() && !entry.get("drill").flag(false))
            .map(known -> Math.max(0, known.readyAt() - reservoir.planStart(schedule)))
            .orElse(0.0);
    if (schedule.controlStepsBefore(opens) == schedule.controlSteps()) {
      throw convert.error(
          name
              + " is drilled later than the start of the last control step, so it can never be converted. Remove this key, or use more control steps.");
    }
    return opens;
  }
}
