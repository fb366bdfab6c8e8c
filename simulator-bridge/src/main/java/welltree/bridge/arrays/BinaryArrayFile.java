package welltree.bridge.arrays;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Big-endian Fortran records: each block stands between two copies of its length. */
final class BinaryArrayFile extends ArrayFile {
  private static final int HEADER_BYTES = 16;

  private final DataInputStream data;

  BinaryArrayFile(InputStream in, long size) {
    super(in, size);
    data = new DataInputStream(in);
  }

  @Override
  public boolean hasNext() throws IOException {
    return peek() >= 0;
  }

  @Override
  NamedArray read() throws IOException {
    ByteBuffer header = block(HEADER_BYTES, 1);
    String name = text(header, 8);
    int count = header.getInt();
    ElementType type = ElementType.of(text(header, 4));
    requireRoom(count, type.bytes());
    double[] numbers = new double[type.isText() ? 0 : count];
    List<String> texts = new ArrayList<>();
    for (int done = 0; done < count; ) {
      for (ByteBuffer block = block(type.bytes(), count - done); block.hasRemaining(); done++) {
        switch (type.code()) {
          case "INTE", "LOGI" -> numbers[done] = block.getInt();
          case "REAL" -> numbers[done] = block.getFloat();
          case "DOUB" -> numbers[done] = block.getDouble();
          default -> texts.add(text(block, type.bytes()));
        }
      }
    }
    return new NamedArray(name, numbers, texts);
  }

  private ByteBuffer block(int bytesEach, int mostElements) throws IOException {
    int length = data.readInt();
    if (length <= 0 || length % bytesEach != 0 || length / bytesEach > mostElements) {
      throw new IOException("a block has an impossible length");
    }
    byte[] bytes = new byte[length];
    data.readFully(bytes);
    if (data.readInt() != length) {
      throw new IOException("a block does not end where it should");
    }
    return ByteBuffer.wrap(bytes);
  }

  private static String text(ByteBuffer block, int length) {
    byte[] bytes = new byte[length];
    block.get(bytes);
    return new String(bytes, StandardCharsets.ISO_8859_1).strip();
  }
}
