package welltree.actors.work;

import welltree.engine.simulation.SimulatorSpec;
import welltree.persistence.study.Model;

/** A simulator on a model: what a worker must set up before it can run a job. */
public record Rig(Model model, SimulatorSpec simulator) {}
