package welltree.actors.work;

import welltree.actors.wire.WireMessage;
import welltree.engine.simulation.SimulatorVersion;

/** A worker was asked for one revision of a simulator, and has another. */
public record OtherRevision(SimulatorVersion wanted, String installed) implements WireMessage {
  public SimulatorVersion offered() {
    return new SimulatorVersion(wanted.spec(), installed);
  }

  public String inWords() {
    return "The study runs on revision '%s' of %s, and a worker has '%s'."
        .formatted(wanted.revision(), wanted.spec().kind().label(), installed);
  }
}
