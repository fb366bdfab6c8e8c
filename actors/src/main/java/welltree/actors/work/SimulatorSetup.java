package welltree.actors.work;

import welltree.engine.simulation.SimulatorVersion;

/** A simulator on one realization's deck: what a worker must set up before it can run a job. */
public record SimulatorSetup(String deck, String mainFile, SimulatorVersion simulator) {
  String label() {
    return simulator.spec().kind().label();
  }
}
