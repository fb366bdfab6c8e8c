package welltree.actors.tree;

import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;
import welltree.actors.wire.WireMessage;
import welltree.actors.work.OtherRevision;
import welltree.engine.field.Footprint;
import welltree.engine.select.Selection;
import welltree.engine.tree.Exploration;
import welltree.persistence.study.Failure;
import welltree.persistence.study.Model;

/** What a {@link StudyActor} accepts. Each command may be repeated without harm. */
public sealed interface StudyCommand {
  /** A user's command, which is answered once it is journaled. */
  sealed interface Request extends StudyCommand, WireMessage {
    ActorRef<StudyReply> replyTo();
  }

  record Create(Model model, Exploration exploration, ActorRef<StudyReply> replyTo)
      implements Request {}

  record Explore(String requestId, Exploration exploration, ActorRef<StudyReply> replyTo)
      implements Request {}

  /** Stops the branches at or below a branch, solution or request for good. */
  record Cancel(String id, ActorRef<StudyReply> replyTo) implements Request {}

  record Pause(ActorRef<StudyReply> replyTo) implements Request {}

  /** Ends a pause, and has whatever failed tried again. */
  record Resume(ActorRef<StudyReply> replyTo) implements Request {}

  /** Does nothing but start the study's actor, which then carries on by itself. */
  record Wake() implements StudyCommand, WireMessage {}

  /** A branch has chosen its solutions, by the values of this revision of the simulator. */
  record Conclude(
      String branch, String revision, Selection selection, ActorRef<ClusteringCommand> replyTo)
      implements StudyCommand, WireMessage {}

  /** Pauses the study, unless it has been resumed since {@code round}. */
  record Fail(int round, Failure failure) implements StudyCommand, WireMessage {}

  record RevisionFound(OtherRevision found) implements StudyCommand {}

  record Simulated(SimulationResult result) implements StudyCommand {}

  /** The footprint is null if it could not be loaded. */
  record Loaded(@Nullable Footprint footprint, @Nullable Throwable failure)
      implements StudyCommand {}

  record Continue() implements StudyCommand {}

  record Tick() implements StudyCommand {}

  record Stop() implements StudyCommand, WireMessage {}
}
