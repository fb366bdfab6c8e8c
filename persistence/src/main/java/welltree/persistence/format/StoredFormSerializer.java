package welltree.persistence.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.pekko.serialization.SerializerWithStringManifest;

/** Lets Pekko Persistence use the {@link StoredForm}. */
public final class StoredFormSerializer extends SerializerWithStringManifest {
  /** Stored with every event. */
  private static final int IDENTIFIER = 7101;

  @Override
  public int identifier() {
    return IDENTIFIER;
  }

  @Override
  public String manifest(Object value) {
    return StoredForm.typeOf(value.getClass()).manifest();
  }

  @Override
  public byte[] toBinary(Object value) {
    try {
      return StoredForm.write(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Object fromBinary(byte[] bytes, String manifest) {
    try {
      return StoredForm.read(StoredType.parse(manifest), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
