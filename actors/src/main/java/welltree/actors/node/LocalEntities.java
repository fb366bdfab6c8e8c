package welltree.actors.node;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import welltree.actors.tree.ActorServices;
import welltree.actors.tree.Entities;
import welltree.actors.tree.EntityType;
import welltree.actors.work.QueueCommand;
import welltree.engine.field.Footprint;

/** Entities as the children of one actor, for a node that is alone and so opens no port. */
final class LocalEntities extends AbstractBehavior<LocalEntities.Command> {
  sealed interface Command {}

  private record Deliver(EntityType<?> type, String id, Object message) implements Command {}

  private record Passivate(EntityType<?> type, String id) implements Command {}

  private record Stopped(String id) implements Command {}

  private final ActorRef<QueueCommand> queue;
  private final Function<String, CompletionStage<Footprint>> footprints;
  private final Map<String, ActorRef<Object>> alive = new HashMap<>();

  /** What has come for the entities that are stopping, to be given to their successors. */
  private final Map<String, List<Deliver>> held = new HashMap<>();

  static Entities start(
      ActorSystem<?> system,
      ActorRef<QueueCommand> queue,
      Function<String, CompletionStage<Footprint>> footprints) {
    Behavior<Command> behavior =
        Behaviors.setup(context -> new LocalEntities(context, queue, footprints));
    return through(
        system.systemActorOf(behavior, "entities", DispatcherSelector.defaultDispatcher()));
  }

  private static Entities through(ActorRef<Command> parent) {
    return new Entities() {
      @Override
      public <C> void tell(EntityType<C> type, String id, C command) {
        parent.tell(new Deliver(type, id, command));
      }
    };
  }

  private LocalEntities(
      ActorContext<Command> context,
      ActorRef<QueueCommand> queue,
      Function<String, CompletionStage<Footprint>> footprints) {
    super(context);
    this.queue = queue;
    this.footprints = footprints;
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Deliver.class, this::onDeliver)
        .onMessage(Passivate.class, this::onPassivate)
        .onMessage(Stopped.class, this::onStopped)
        .build();
  }

  private Behavior<Command> onDeliver(Deliver deliver) {
    List<Deliver> waiting = held.get(deliver.id());
    if (waiting != null) {
      waiting.add(deliver);
    } else {
      alive.computeIfAbsent(deliver.id(), id -> spawn(deliver.type(), id)).tell(deliver.message());
    }
    return this;
  }

  private Behavior<Command> onPassivate(Passivate passivate) {
    ActorRef<Object> entity = alive.get(passivate.id());
    if (entity != null && held.putIfAbsent(passivate.id(), new ArrayList<>()) == null) {
      entity.tell(passivate.type().stop());
    }
    return this;
  }

  private Behavior<Command> onStopped(Stopped stopped) {
    alive.remove(stopped.id());
    List<Deliver> waiting = held.remove(stopped.id());
    if (waiting != null) {
      waiting.forEach(this::onDeliver);
    }
    return this;
  }

  private ActorRef<Object> spawn(EntityType<?> type, String id) {
    ActorRef<Command> self = getContext().getSelf();
    ActorServices services =
        new ActorServices(
            through(self), queue, footprints, unused -> self.tell(new Passivate(type, id)));
    ActorRef<Object> entity =
        getContext().spawnAnonymous(type.behavior().apply(id, services)).unsafeUpcast();
    getContext().watchWith(entity, new Stopped(id));
    return entity;
  }
}
