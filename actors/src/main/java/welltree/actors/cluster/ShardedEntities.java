package welltree.actors.cluster;

import static java.util.Objects.requireNonNull;

import java.util.List;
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
import welltree.actors.wire.LargeMessages;
import welltree.actors.work.QueueCommand;
import welltree.engine.field.Footprint;

/** Entities spread over the heads by Cluster Sharding. */
public final class ShardedEntities implements Entities {
  private final Map<EntityType<?>, ActorRef<?>> regions = new ConcurrentHashMap<>();

  private final Function<Object, List<?>> split;

  private ShardedEntities(Function<Object, List<?>> split) {
    this.split = split;
  }

  /**
   * Call before joining, so that no entity can start until every region has.
   *
   * @param onlyHead whether all entities live here, so that no message to one needs measuring
   */
  public static Entities start(
      ActorSystem<?> system,
      boolean onlyHead,
      ActorRef<QueueCommand> queue,
      Function<String, CompletionStage<Footprint>> footprints) {
    ShardedEntities entities =
        new ShardedEntities(onlyHead ? List::of : new LargeMessages(system)::split);
    for (EntityType<?> type : EntityType.ALL) {
      entities.host(
          system, type, passivate -> new ActorServices(entities, queue, footprints, passivate));
    }
    return entities;
  }

  @Override
  public <C> void tell(EntityType<C> type, String id, C command) {
    ActorRef<Object> region = requireNonNull(regions.get(type)).unsafeUpcast();
    split.apply(command).forEach(part -> region.tell(new ShardingEnvelope<>(id, part)));
  }

  private <C> void host(
      ActorSystem<?> system,
      EntityType<C> type,
      Function<Consumer<ActorRef<?>>, ActorServices> services) {
    var entity =
        Entity.of(
            EntityTypeKey.create(type.protocol(), type.name()),
            context -> {
              ActorServices own =
                  services.apply(
                      self -> context.getShard().tell(new ClusterSharding.Passivate<>(self)));
              return LargeMessages.joining(type.behavior().apply(context.getEntityId(), own));
            });
    regions.put(type, ClusterSharding.get(system).init(entity.withStopMessage(type.stop())));
  }
}
