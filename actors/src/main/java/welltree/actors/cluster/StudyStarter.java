package welltree.actors.cluster;

import java.time.Duration;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.cluster.typed.ClusterSingleton;
import org.apache.pekko.cluster.typed.SingletonActor;
import welltree.actors.tree.Entities;
import welltree.actors.tree.EntityType;
import welltree.actors.tree.StudyCommand;
import welltree.persistence.format.StreamIds;
import welltree.persistence.journal.ClusterStudies;
import welltree.persistence.journal.Journal;

/**
 * Starts every unfinished study on some head, whichever heads were lost and with no client near.
 */
public final class StudyStarter {
  private static final Duration INTERVAL = Duration.ofSeconds(2);

  private StudyStarter() {}

  public static void start(ActorSystem<?> system, Journal journal, Entities entities) {
    ClusterStudies studies = new ClusterStudies(journal);
    Consumer<String> wake =
        id -> entities.tell(EntityType.STUDY, StreamIds.study(id), new StudyCommand.Wake());
    Behavior<Object> starter =
        PeriodicTask.every(INTERVAL, () -> studies.unfinished().forEach(wake));
    ClusterSingleton.get(system)
        .init(SingletonActor.of(starter, "study-starter").withProps(DispatcherSelector.blocking()));
  }
}
