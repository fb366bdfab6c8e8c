package welltree.actors.cluster;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.cluster.sharding.typed.ShardingEnvelope;
import org.apache.pekko.cluster.sharding.typed.javadsl.ClusterSharding;
import org.apache.pekko.cluster.sharding.typed.javadsl.Entity;
import org.apache.pekko.cluster.sharding.typed.javadsl.EntityTypeKey;
import welltree.actors.tree.ActorServices;
import welltree.actors.tree.Entities;
import welltree.actors.tree.EntityType;
import welltree.actors.work.QueueCommand;
import welltree.engine.field.Footprint;

/** Entities spread over the heads by Cluster Sharding. */
public final class ShardedEntities implements Entities {
  private final Map<EntityType<?>, ActorRef<?>> regions = new ConcurrentHashMap<>();

  private ShardedEntities() {}

  /** Call before joining, so that no entity can start until every region has. */
  public static Entities start(
      ActorSystem<?> system,
      ActorRef<QueueCommand> queue,
      Function<String, CompletionStage<Footprint>> footprints) {
    ShardedEntities entities = new ShardedEntities();
    for (EntityType<?> type : EntityType.ALL) {
      entities.host(
          system, type, passivate -> new ActorServices(entities, queue, footprints, passivate));
    }
    return entities;
  }

  @Override
  public <C> void tell(EntityType<C> type, String id, C command) {
    requireNonNull(regions.get(type)).unsafeUpcast().tell(new ShardingEnvelope<>(id, command));
  }

  private <C> void host(
      ActorSystem<?> system,
      EntityType<C> type,
      Function<Consumer<ActorRef<?>>, ActorServices> services) {
    var entity =
        Entity.of(
            EntityTypeKey.create(type.protocol(), type.name()),
            context ->
                type.behavior()
                    .apply(
                        context.getEntityId(),
                        services.apply(
                            self ->
                                context.getShard().tell(new ClusterSharding.Passivate<>(self)))));
    regions.put(type, ClusterSharding.get(system).init(entity.withStopMessage(type.stop())));
  }
}
