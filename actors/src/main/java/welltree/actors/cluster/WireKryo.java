package welltree.actors.cluster;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.CollectionSerializer;
import com.esotericsoftware.kryo.serializers.MapSerializer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import welltree.engine.simulation.ScheduledWell;

/** A Kryo that reads and writes the {@link WireTypes} and refuses every other class. */
final class WireKryo extends Kryo {
  /** These travel under their interface, whichever private class implements it. */
  private static final List<Class<?>> INTERFACES =
      List.of(List.class, Set.class, Map.class, ActorRef.class);

  WireKryo(ActorRefResolver resolver) {
    setRegistrationRequired(true);
    register(List.class, collection(ArrayList::new));
    register(Set.class, collection(HashSet::new));
    register(
        Map.class,
        new MapSerializer<Map<Object, Object>>() {
          @Override
          protected Map<Object, Object> create(
              Kryo kryo, Input input, Class<? extends Map<Object, Object>> type, int size) {
            return new HashMap<>();
          }
        });
    register(ActorRef.class, new ActorRefSerializer(resolver));
    register(byte[].class);
    register(Duration.class);
    WireTypes.ALL.forEach(this::register);
    register(ScheduledWell.Target.class, new TargetSerializer());
  }

  @Override
  @SuppressWarnings("rawtypes") // As Kryo declares it.
  public Registration getRegistration(Class type) {
    for (Class<?> common : INTERFACES) {
      if (common.isAssignableFrom(type)) {
        return super.getRegistration(common);
      }
    }
    return super.getRegistration(type);
  }

  private static CollectionSerializer<Collection<Object>> collection(
      Supplier<Collection<Object>> empty) {
    return new CollectionSerializer<>() {
      @Override
      protected Collection<Object> create(
          Kryo kryo, Input input, Class<? extends Collection<Object>> type, int size) {
        return empty.get();
      }
    };
  }

  /**
   * A design has one for each well and step, and Kryo's own way with records is four times slower.
   */
  private static final class TargetSerializer extends Serializer<ScheduledWell.Target> {
    @Override
    public void write(Kryo kryo, Output output, ScheduledWell.Target target) {
      Double rate = target.rate();
      output.writeBoolean(rate != null);
      if (rate != null) {
        output.writeDouble(rate);
      }
      output.writeDouble(target.bhp());
    }

    @Override
    public ScheduledWell.Target read(
        Kryo kryo, Input input, Class<? extends ScheduledWell.Target> type) {
      Double rate = input.readBoolean() ? Double.valueOf(input.readDouble()) : null;
      return new ScheduledWell.Target(rate, input.readDouble());
    }
  }

  private static final class ActorRefSerializer extends Serializer<ActorRef<?>> {
    private final ActorRefResolver resolver;

    ActorRefSerializer(ActorRefResolver resolver) {
      this.resolver = resolver;
    }

    @Override
    public void write(Kryo kryo, Output output, ActorRef<?> actor) {
      output.writeString(resolver.toSerializationFormat(actor));
    }

    @Override
    public ActorRef<?> read(Kryo kryo, Input input, Class<? extends ActorRef<?>> type) {
      return resolver.resolveActorRef(input.readString());
    }
  }
}
