package welltree.actors.wire;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.BehaviorInterceptor;
import org.apache.pekko.actor.typed.TypedActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** Stands before an actor and puts {@link MessagePart}s together. Other messages pass it by. */
final class PartJoiner<T> extends BehaviorInterceptor<Object, T> {
  /** After this a part is taken for lost. The sender repeats the message, as it does any other. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private record Arrival(long sinceNanos, List<MessagePart> parts) {}

  private final Map<Long, Arrival> arriving = new HashMap<>();

  @SuppressWarnings("unchecked") // Pekko only asks the class whether a message is its instance.
  PartJoiner() {
    super((Class<Object>) (Class<?>) MessagePart.class);
  }

  @Override
  @SuppressWarnings("unchecked") // The parts were cut from a message to this actor.
  public Behavior<T> aroundReceive(
      TypedActorContext<Object> context, Object message, ReceiveTarget<T> target) {
    MessagePart part = (MessagePart) message;
    long now = System.nanoTime();
    arriving.values().removeIf(arrival -> now - arrival.sinceNanos() > PATIENCE.toNanos());
    List<MessagePart> parts =
        arriving.computeIfAbsent(part.message(), id -> new Arrival(now, new ArrayList<>())).parts();
    if (part.position() != parts.size()) {
      arriving.remove(part.message());
      return Behaviors.same();
    }
    parts.add(part);
    if (parts.size() < part.parts()) {
      return Behaviors.same();
    }
    arriving.remove(part.message());
    return target.apply(context, (T) new LargeMessages(context.asJava().getSystem()).join(parts));
  }
}
