package welltree.actors.tree;

import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.engine.search.Progress;
import welltree.engine.search.Search;
import welltree.persistence.format.StreamIds;
import welltree.persistence.study.Failure;

/**
 * Clusters a branch's top p% and has the study spawn a child branch for each cluster. It needs no
 * journal: its answer is the same whenever it is asked, and the study journals it.
 */
final class ClusteringActor {
  private static final Logger LOG = LoggerFactory.getLogger(ClusteringActor.class);

  private ClusteringActor() {}

  /** Computes as it starts, for up to seconds, and then stops. */
  static Behavior<Void> create(
      BranchCommand.Advance order, Search search, Progress progress, Entities entities) {
    return Behaviors.setup(
        context -> {
          String branch = order.assignment().branch();
          StudyCommand outcome;
          try {
            outcome =
                new StudyCommand.Conclude(
                    branch, search.select(progress, order.assignment().study().selection().top()));
          } catch (RuntimeException e) {
            LOG.debug("Clustering failed", e);
            Failure failure =
                new Failure("The designs of " + branch + " could not be clustered: " + e, null);
            outcome = new StudyCommand.Fail(order.laboratory().round(), failure);
          }
          entities.tell(EntityType.STUDY, StreamIds.study(order.laboratory().study()), outcome);
          return Behaviors.stopped();
        });
  }
}
