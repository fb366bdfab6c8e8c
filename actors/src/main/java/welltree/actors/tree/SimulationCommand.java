package welltree.actors.tree;

import org.apache.pekko.actor.typed.ActorRef;
import welltree.actors.wire.WireMessage;
import welltree.actors.work.JobResult;
import welltree.engine.simulation.SimulationRequest;

/** What a {@link SimulationActor} accepts. */
public sealed interface SimulationCommand {
  /** Asks for the result, and must be repeated until it comes. */
  record Order(
      SimulationContext context,
      SimulationRequest run,
      String lane,
      ActorRef<SimulationResult> replyTo)
      implements SimulationCommand, WireMessage {}

  record JobEnded(JobResult result) implements SimulationCommand {}

  record Retry() implements SimulationCommand {}

  record Unwanted() implements SimulationCommand {}

  record Stop() implements SimulationCommand, WireMessage {}
}
