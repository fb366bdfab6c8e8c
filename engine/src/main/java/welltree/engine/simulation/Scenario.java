package welltree.engine.simulation;

import java.util.List;

/** All that a simulator needs beside its reservoir model. It holds no prices. */
public record Scenario(Schedule schedule, List<ScheduledWell> wells) {
  public Scenario {
    wells = List.copyOf(wells);
  }
}
