package welltree.files.simulators;

import org.jspecify.annotations.Nullable;
import welltree.bridge.model.Reservoir;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulatorSpec;

/**
 * What {@code simulator.kind: auto} makes of a deck.
 *
 * @param obstacles why the built-in simulator does not run it; null if it does
 * @param screens whether the built-in simulator can screen designs all the same
 */
public record SimulatorChoice(@Nullable String obstacles, boolean screens) {
  public static final SimulatorChoice BUILTIN = new SimulatorChoice(null, false);

  public static SimulatorChoice of(Reservoir reservoir, Scenario scenario) {
    try {
      BuiltinSimulator.check(reservoir, scenario);
      return BUILTIN;
    } catch (BadInputException refused) {
      return new SimulatorChoice(Simulators.withoutRemedy(refused), screens(reservoir, scenario));
    }
  }

  private static boolean screens(Reservoir reservoir, Scenario scenario) {
    try {
      BuiltinSimulator.leftOutByScreen(reservoir, scenario);
      return true;
    } catch (BadInputException refused) {
      return false;
    }
  }

  /** The choice for an ensemble that has one more realization. */
  public SimulatorChoice alsoFor(Reservoir reservoir, Scenario scenario) {
    return obstacles == null
        ? of(reservoir, scenario)
        : new SimulatorChoice(obstacles, screens && screens(reservoir, scenario));
  }

  public SimulatorSpec.Kind kind() {
    return obstacles == null ? SimulatorSpec.Kind.BUILTIN : SimulatorSpec.Kind.FLOW;
  }

  /** The choice and its reason. */
  public String inWords() {
    return obstacles == null
        ? "Using the built-in simulator, which models the whole deck."
        : "Using OPM Flow. " + obstacles;
  }
}
