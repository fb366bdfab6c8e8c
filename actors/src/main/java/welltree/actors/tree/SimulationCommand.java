package welltree.actors.tree;

import org.apache.pekko.actor.typed.ActorRef;
import welltree.actors.wire.Wire;
import welltree.actors.work.JobResult;
import welltree.engine.simulation.Run;

/** What a {@link SimulationActor} accepts. */
public sealed interface SimulationCommand {
  /** Asks for the result, and must be repeated until it comes. */
  record Order(Laboratory laboratory, Run run, String lane, ActorRef<SimulationResult> replyTo)
      implements SimulationCommand, Wire {}

  record JobEnded(JobResult result) implements SimulationCommand {}

  record Retry() implements SimulationCommand {}

  record Unwanted() implements SimulationCommand {}

  record Stop() implements SimulationCommand, Wire {}
}
