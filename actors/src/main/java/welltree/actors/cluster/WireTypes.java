package welltree.actors.cluster;

import static java.util.Comparator.comparing;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.pekko.actor.typed.ActorRef;
import welltree.actors.tree.BranchCommand;
import welltree.actors.tree.ClusteringCommand;
import welltree.actors.tree.SimulationCommand;
import welltree.actors.tree.SimulationResult;
import welltree.actors.tree.StudyCommand;
import welltree.actors.tree.StudyReply;
import welltree.actors.wire.MessagePart;
import welltree.actors.wire.WireMessage;
import welltree.actors.work.DeckServer;
import welltree.actors.work.JobResult;
import welltree.actors.work.OtherRevision;
import welltree.actors.work.QueueCommand;
import welltree.actors.work.QueueStatus;
import welltree.actors.work.WorkerCommand;

/**
 * Every class that a {@link WireMessage} message can hold, found from the protocols, in a fixed
 * order.
 */
final class WireTypes {
  private static final List<Class<?>> PROTOCOLS =
      List.of(
          StudyCommand.class,
          StudyReply.class,
          BranchCommand.class,
          ClusteringCommand.class,
          OtherRevision.class,
          SimulationCommand.class,
          SimulationResult.class,
          QueueCommand.class,
          QueueStatus.class,
          WorkerCommand.class,
          JobResult.class,
          MessagePart.class,
          DeckServer.Fetch.class,
          DeckServer.Chunk.class);

  /** The records and enums. */
  static final List<Class<?>> ALL = find();

  private WireTypes() {}

  private static List<Class<?>> find() {
    Set<Class<?>> found = new TreeSet<>(comparing(Class::getName));
    PROTOCOLS.stream()
        .flatMap(WireTypes::leaves)
        .filter(WireMessage.class::isAssignableFrom)
        .forEach(message -> collect(message, found));
    return List.copyOf(found);
  }

  private static Stream<Class<?>> leaves(Class<?> type) {
    return type.isInterface() && type.isSealed()
        ? Arrays.stream(type.getPermittedSubclasses()).flatMap(WireTypes::leaves)
        : Stream.of(type);
  }

  private static void collect(Type type, Set<Class<?>> found) {
    if (type instanceof ParameterizedType generic && generic.getRawType() != ActorRef.class) {
      Arrays.stream(generic.getActualTypeArguments()).forEach(element -> collect(element, found));
    } else if (type instanceof Class<?> plain) {
      for (Class<?> leaf : leaves(plain).toList()) {
        if (leaf.isEnum()) {
          found.add(leaf);
        } else if (leaf.isRecord() && found.add(leaf)) {
          for (RecordComponent component : leaf.getRecordComponents()) {
            collect(component.getGenericType(), found);
          }
        }
      }
    }
  }
}
