package welltree.persistence.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A simulation's result, if it has one, and the attempts that gave none. */
public record SimulationState(
    SimulationEvent.@Nullable Succeeded result, List<SimulationEvent.AttemptFailed> failures) {
  public static final SimulationState EMPTY = new SimulationState(null, List.of());

  public SimulationState {
    failures = List.copyOf(failures);
  }

  public SimulationState apply(SimulationEvent event) {
    if (event instanceof SimulationEvent.AttemptFailed failure) {
      return new SimulationState(
          result, Stream.concat(failures.stream(), Stream.of(failure)).toList());
    }
    return new SimulationState((SimulationEvent.Succeeded) event, failures);
  }

  public List<SimulationEvent.AttemptFailed> failuresIn(int round) {
    return failures.stream().filter(failure -> failure.round() == round).toList();
  }
}
