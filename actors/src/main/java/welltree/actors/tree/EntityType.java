package welltree.actors.tree;

import java.util.List;
import java.util.function.BiFunction;
import org.apache.pekko.actor.typed.Behavior;

/**
 * A kind of actor of which one at most lives for each id, on whichever head, started by its first
 * message.
 *
 * @param stop the command that ends it once its earlier commands are dealt with
 */
public record EntityType<C>(
    String name,
    Class<C> protocol,
    C stop,
    BiFunction<String, ActorServices, Behavior<C>> behavior) {

  public static final EntityType<StudyCommand> STUDY =
      new EntityType<>("study", StudyCommand.class, new StudyCommand.Stop(), StudyActor::create);

  public static final EntityType<BranchCommand> BRANCH =
      new EntityType<>(
          "branch", BranchCommand.class, new BranchCommand.Stop(), BranchActor::create);

  public static final EntityType<SimulationCommand> SIMULATION =
      new EntityType<>(
          "simulation",
          SimulationCommand.class,
          new SimulationCommand.Stop(),
          SimulationActor::create);

  public static final List<EntityType<?>> ALL = List.of(STUDY, BRANCH, SIMULATION);
}
