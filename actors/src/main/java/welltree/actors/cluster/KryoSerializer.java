package welltree.actors.cluster;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.Pool;
import org.apache.pekko.actor.ExtendedActorSystem;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.serialization.JSerializer;

/** Carries {@link Wire} messages between nodes. */
public final class KryoSerializer extends JSerializer {
  private static final int IDENTIFIER = 7102;
  private static final int FIRST_BUFFER_BYTES = 4096;
  private static final int UNBOUNDED = -1;

  private final Pool<WireKryo> kryos;

  public KryoSerializer(ExtendedActorSystem system) {
    kryos =
        new Pool<>(true, false) {
          @Override
          protected WireKryo create() {
            return new WireKryo(ActorRefResolver.get(Adapter.toTyped(system)));
          }
        };
  }

  @Override
  public int identifier() {
    return IDENTIFIER;
  }

  @Override
  public boolean includeManifest() {
    return false;
  }

  @Override
  public byte[] toBinary(Object message) {
    WireKryo kryo = kryos.obtain();
    Output output = new Output(FIRST_BUFFER_BYTES, UNBOUNDED);
    kryo.writeClassAndObject(output, message);
    kryos.free(kryo);
    return output.toBytes();
  }

  @Override
  public Object fromBinaryJava(byte[] bytes, Class<?> manifest) {
    WireKryo kryo = kryos.obtain();
    Object message = kryo.readClassAndObject(new Input(bytes));
    kryos.free(kryo);
    return message;
  }
}
