package welltree.bridge.arrays;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads a file's arrays one by one. A damaged file gives an {@link IOException} that says how. */
public abstract sealed class ArrayFile implements Closeable
    permits BinaryArrayFile, FormattedArrayFile {
  final InputStream in;
  private final long size;

  ArrayFile(InputStream in, long size) {
    this.in = in;
    this.size = size;
  }

  /** Opens a binary or a formatted file, whatever its name. */
  public static ArrayFile open(Path file) throws IOException {
    long size = Files.size(file);
    boolean binary;
    try (InputStream head = Files.newInputStream(file)) {
      binary = head.read() == 0;
    }
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    return binary ? new BinaryArrayFile(in, size) : new FormattedArrayFile(in, size);
  }

  /** The first array of each name. */
  public static Map<String, NamedArray> readAll(Path file) throws IOException {
    Map<String, NamedArray> arrays = new LinkedHashMap<>();
    try (ArrayFile reader = open(file)) {
      while (reader.hasNext()) {
        NamedArray array = reader.next();
        arrays.putIfAbsent(array.name(), array);
      }
    }
    return arrays;
  }

  public abstract boolean hasNext() throws IOException;

  public final NamedArray next() throws IOException {
    try {
      return read();
    } catch (EOFException e) {
      throw new IOException("it ends in the middle of an array", e);
    }
  }

  abstract NamedArray read() throws IOException;

  /** The next byte, left unread, or -1 at the end. */
  final int peek() throws IOException {
    in.mark(1);
    int next = in.read();
    in.reset();
    return next;
  }

  /** Keeps a damaged count from claiming more memory than the file could fill. */
  final void requireRoom(int count, int bytesEach) throws IOException {
    if (count < 0 || (long) count * bytesEach > size) {
      throw new EOFException();
    }
  }

  @Override
  public final void close() throws IOException {
    in.close();
  }
}
