package welltree.tests.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.Deck;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.ControlMode;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Role;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.units.Units;

/** What a study might do to a generated deck: retarget a well, move one, drill one. */
final class RandomPlan {
  private static final int CONTROL_STEPS = 3;
  private static final double MONTH = 30 * Units.DAY;

  private final Reservoir reservoir;
  private final RandomGenerator random;
  private final boolean keepsDeck;

  private RandomPlan(Reservoir reservoir, RandomGenerator random) {
    this.reservoir = reservoir;
    this.random = random;
    keepsDeck = random.nextInt(4) > 0;
  }

  /** The scenario that changes nothing. */
  static Scenario none(Reservoir reservoir) {
    return new Scenario(
        new Schedule(
            Schedule.Start.INITIAL_STATE,
            reservoir.schedule().duration(),
            1,
            MONTH,
            Schedule.Operations.DECK,
            null),
        List.of(),
        List.of());
  }

  static Scenario of(Reservoir reservoir, RandomGenerator random) {
    return new RandomPlan(reservoir, random).draw();
  }

  private Scenario draw() {
    double history = random.nextBoolean() ? 0 : random.nextInt(6, 13) * MONTH;
    Schedule schedule =
        new Schedule(
            history > 0 ? Schedule.Start.END_OF_HISTORY : Schedule.Start.INITIAL_STATE,
            reservoir.schedule().duration() - history,
            CONTROL_STEPS,
            MONTH,
            keepsDeck ? Schedule.Operations.DECK : Schedule.Operations.STUDY,
            history > 0 ? history : null);
    List<ScheduledWell> wells = new ArrayList<>();
    for (String name : List.of("I1", "P1", "P2")) {
      DeckWell given = reservoir.well(name).orElseThrow();
      boolean moved = history == 0 && given.movable() && name.equals("P2") && random.nextBoolean();
      if (!keepsDeck || moved || random.nextBoolean()) {
        wells.add(well(name, moved ? new Column(5, 4) : given.column(), given.bore(), null));
      }
    }
    if (random.nextBoolean()) {
      Bore bore = new Bore(List.of(1, 2, 3), 0.2);
      wells.add(well("NEW", new Column(2, 4), bore, random.nextInt(1, 8) * MONTH));
    }
    return new Scenario(schedule, wells, List.of());
  }

  private ScheduledWell well(String name, Column column, Bore bore, @Nullable Double opens) {
    boolean injects = name.startsWith("I");
    ControlMode mode = mode(injects);
    double unit = (mode == ControlMode.GAS ? 8000 : injects ? 60 : 40) / Units.DAY;
    double bhp = (injects ? random.nextInt(300, 380) : random.nextInt(150, 210)) * Units.BAR;
    List<ScheduledWell.Target> targets =
        random
            .ints(CONTROL_STEPS, 0, 6)
            .mapToObj(level -> new ScheduledWell.Target(level * unit, bhp))
            .toList();
    return new ScheduledWell(
        name,
        injects ? Role.INJECTOR : Role.PRODUCER,
        column,
        bore,
        targets,
        !injects && reservoir.deck().declares("WATER") && random.nextInt(3) == 0
            ? random.nextInt(3, 8) / 10.0
            : null,
        mode,
        RateLimits.NONE,
        opens != null && keepsDeck ? "A" : null,
        false,
        opens,
        null);
  }

  private ControlMode mode(boolean injects) {
    Deck deck = reservoir.deck();
    if (injects ? !deck.declares("WATER") : !deck.declares("OIL") || deck.declares("VAPOIL")) {
      return ControlMode.GAS;
    }
    return random.nextInt(4) == 0
        ? ControlMode.RESERVOIR
        : !injects && random.nextBoolean() ? ControlMode.OIL : ControlMode.LIQUID;
  }
}
