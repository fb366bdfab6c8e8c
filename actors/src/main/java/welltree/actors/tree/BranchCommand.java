package welltree.actors.tree;

import org.jspecify.annotations.Nullable;
import welltree.actors.wire.WireMessage;
import welltree.engine.field.Footprint;
import welltree.engine.search.Assignment;

/** What a {@link BranchActor} accepts. */
public sealed interface BranchCommand {
  /** Work on. The study repeats this while the branch is open, and a branch stops without it. */
  record Advance(Assignment assignment, SimulationContext context)
      implements BranchCommand, WireMessage {}

  /** The branch has ended or the study is paused. */
  record Halt() implements BranchCommand, WireMessage {}

  record Simulated(SimulationResult result) implements BranchCommand {}

  /** One of the two is null. */
  record Loaded(@Nullable Footprint footprint, @Nullable Throwable failure)
      implements BranchCommand {}

  record Continue() implements BranchCommand {}

  record Stop() implements BranchCommand, WireMessage {}
}
