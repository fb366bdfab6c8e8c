package welltree.actors.tree;

import welltree.actors.wire.WireMessage;

/** What a {@link ClusteringActor} accepts. */
public sealed interface ClusteringCommand {
  /**
   * The opening of a child branch is journaled. Each has a message, since all might not fit in one.
   */
  record StartChild(BranchCommand.Advance order) implements ClusteringCommand, WireMessage {}

  /** The branch's end is journaled, now or before, and no further child follows. */
  record Concluded() implements ClusteringCommand, WireMessage {}

  record Unanswered() implements ClusteringCommand {}
}
