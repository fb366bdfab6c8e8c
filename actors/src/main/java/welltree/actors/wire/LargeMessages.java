package welltree.actors.wire;

import java.io.ByteArrayOutputStream;
import java.io.NotSerializableException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.serialization.SerializationExtension;
import org.apache.pekko.serialization.Serializer;

/**
 * Sends a message that would outgrow the transport's frame as {@link MessagePart}s. They take the
 * route of the whole, so messages keep their order. The receiver must be {@link #joining}.
 */
public record LargeMessages(ActorSystem<?> system) {
  public static final String FRAME_SIZE = "pekko.remote.artery.advanced.maximum-frame-size";

  /** Room in a frame for its header, and for the envelope that names an entity. */
  private static final int ENVELOPE_BYTES = 16 * 1024;

  /** Lets an actor receive parts, and gives it each message once it is whole. */
  public static <T> Behavior<T> joining(Behavior<T> behavior) {
    return Behaviors.intercept(PartJoiner<T>::new, behavior).narrow();
  }

  /** An actor that passes everything on to {@code proxy}, whose target may be on another node. */
  public static <T> Behavior<T> forwardingTo(ActorRef<T> proxy) {
    return Behaviors.receive(
        (context, message) -> {
          new LargeMessages(context.getSystem()).split(message).forEach(proxy.unsafeUpcast()::tell);
          return Behaviors.same();
        });
  }

  public <T> void tell(ActorRef<T> actor, T message) {
    if (actor.path().address().hasLocalScope()) {
      actor.tell(message);
    } else {
      split(message).forEach(actor.unsafeUpcast()::tell);
    }
  }

  /** The message itself if it fits in a frame, and else its parts. */
  public List<?> split(Object message) {
    byte[] bytes = serializer().toBinary(message);
    int room = Math.toIntExact(system.settings().config().getBytes(FRAME_SIZE)) - ENVELOPE_BYTES;
    if (bytes.length <= room) {
      return List.of(message);
    }
    long id = ThreadLocalRandom.current().nextLong();
    int parts = (bytes.length + room - 1) / room;
    return IntStream.range(0, parts)
        .mapToObj(
            position -> {
              int from = position * room;
              int to = Math.min(bytes.length, from + room);
              return new MessagePart(id, position, parts, Arrays.copyOfRange(bytes, from, to));
            })
        .toList();
  }

  Object join(List<MessagePart> parts) {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    parts.forEach(part -> whole.writeBytes(part.bytes()));
    return serializer().fromBinary(whole.toByteArray());
  }

  private Serializer serializer() {
    try {
      return SerializationExtension.get(system).serializerFor(WireMessage.class);
    } catch (NotSerializableException e) {
      throw new IllegalStateException("Only a node of a cluster sends messages in parts", e);
    }
  }
}
