package welltree.actors.tree;

import java.time.Duration;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.engine.search.Progress;
import welltree.engine.search.Search;
import welltree.engine.select.Selection;
import welltree.persistence.format.StreamIds;
import welltree.persistence.study.Failure;

/**
 * Clusters a branch's top p%, has the study journal the solutions and the child branches that they
 * open, and then starts those. It needs no journal of its own: its answer is the same whenever it
 * is asked, and if it is lost, the study's next tick starts the children.
 */
final class ClusteringActor {
  private static final Logger LOG = LoggerFactory.getLogger(ClusteringActor.class);

  /** Without an answer it stops, and its branch starts another. */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private ClusteringActor() {}

  /** Computes as it starts, for up to seconds. */
  static Behavior<ClusteringCommand> create(
      BranchCommand.Advance order,
      Search search,
      Progress progress,
      Entities entities,
      ActorRef<BranchCommand> branchActor) {
    return Behaviors.setup(
        context -> {
          String study = order.context().study();
          String branch = order.assignment().branch();
          Selection selection;
          try {
            selection = search.select(progress, order.assignment().study().selection().top());
          } catch (RuntimeException e) {
            LOG.debug("Clustering failed", e);
            String cause = "The designs of " + branch + " could not be clustered: " + e;
            order.context().pauseStudy(entities, new Failure(cause, null));
            return Behaviors.stopped();
          }
          entities.tell(
              EntityType.STUDY,
              StreamIds.study(study),
              new StudyCommand.Conclude(branch, progress.revision(), selection, context.getSelf()));
          context.setReceiveTimeout(PATIENCE, new ClusteringCommand.Unanswered());
          return awaitingTheJournal(study, entities, branchActor);
        });
  }

  private static Behavior<ClusteringCommand> awaitingTheJournal(
      String study, Entities entities, ActorRef<BranchCommand> branchActor) {
    return Behaviors.receive(ClusteringCommand.class)
        .onMessage(
            ClusteringCommand.StartChild.class,
            child -> {
              String id = StreamIds.branch(study, child.order().assignment().branch());
              entities.tell(EntityType.BRANCH, id, child.order());
              return Behaviors.same();
            })
        .onMessage(
            ClusteringCommand.Concluded.class,
            concluded -> {
              branchActor.tell(new BranchCommand.Halt());
              return Behaviors.stopped();
            })
        .onMessage(ClusteringCommand.Unanswered.class, unanswered -> Behaviors.stopped())
        .build();
  }
}
