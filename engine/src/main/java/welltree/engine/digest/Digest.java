package welltree.engine.digest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A SHA-256 digest that is fed values, each in a form that no other value shares. */
public final class Digest {
  private static final int NAME_BYTES = 16;

  private final MessageDigest sha256;

  public Digest() {
    try {
      sha256 = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  public Digest add(long value) {
    sha256.update(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
    return this;
  }

  public Digest add(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return add(bytes.length).addBytes(bytes, bytes.length);
  }

  public Digest addReal(@Nullable Double value) {
    return value == null ? add(0) : add(1).add(Double.doubleToLongBits(value));
  }

  /** Adds raw bytes. The caller adds their total length, if more is to follow. */
  public Digest addBytes(byte[] bytes, int length) {
    sha256.update(bytes, 0, length);
    return this;
  }

  /** Ends the digest as 32 hexadecimal digits. */
  public String toName() {
    return HexFormat.of().formatHex(sha256.digest(), 0, NAME_BYTES);
  }

  /** Ends the digest as a stream of random numbers, whose algorithm Java's specification fixes. */
  public Random toRandom() {
    return new Random(ByteBuffer.wrap(sha256.digest()).getLong());
  }
}
