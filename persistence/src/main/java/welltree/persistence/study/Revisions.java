package welltree.persistence.study;

import java.util.List;
import java.util.stream.Stream;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.simulation.SimulatorVersion;

/**
 * The revisions of its simulators that a study runs on.
 *
 * @param changes those that came after the simulator had given the study a value
 */
public record Revisions(String search, String verifier, List<Change> changes, String screen) {
  static final Revisions NONE =
      new Revisions(
          SimulatorVersion.NO_REVISION,
          SimulatorVersion.NO_REVISION,
          List.of(),
          SimulatorVersion.NO_REVISION);

  public record Change(SimulatorSpec.Kind simulator, boolean ofVerifier, String from, String to) {}

  public Revisions {
    changes = List.copyOf(changes);
  }

  Revisions withSearch(SimulatorVersion now, boolean hasValues) {
    Change change = new Change(now.spec().kind(), false, search, now.revision());
    return new Revisions(now.revision(), verifier, hasValues ? plus(change) : changes, screen);
  }

  Revisions withVerifier(SimulatorVersion now, boolean hasValues) {
    Change change = new Change(now.spec().kind(), true, verifier, now.revision());
    return new Revisions(search, now.revision(), hasValues ? plus(change) : changes, screen);
  }

  /** No value of the screen is delivered, so its change needs no word. */
  Revisions withScreen(SimulatorVersion now) {
    return new Revisions(search, verifier, changes, now.revision());
  }

  private List<Change> plus(Change change) {
    return Stream.concat(changes.stream(), Stream.of(change)).toList();
  }
}
