package welltree.bridge.deck;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.HexFormat;
import welltree.engine.input.BadInputException;

/** Streams the lines of a span as ranges of one buffer. */
final class LineReader implements AutoCloseable {
  private static final int CHUNK = 1 << 16;
  private static final int LONG_LINE = 1 << 20;
  private static final int LONGEST_LINE = 1 << 29;

  private final FileSpan span;
  private final FileChannel channel;
  private byte[] buffer;
  private long bufferOffset;
  private int filled;
  private int start;
  private int end = -1;
  private int number;

  LineReader(FileSpan span) {
    this.span = span;
    this.buffer = new byte[(int) Math.min(CHUNK, span.end() - span.start() + 1)];
    this.bufferOffset = span.start();
    this.number = span.line() - 1;
    try {
      this.channel = span.file().open();
    } catch (IOException e) {
      throw span.file().unreadable(e);
    }
  }

  boolean next() {
    start = Math.min(end + 1, filled);
    end = start;
    do {
      end = indexOf((byte) '\n', buffer, end, filled);
    } while (end == filled && fill());
    if (start == filled) {
      return false;
    }
    number++;
    if (offset(start) == 0) {
      checkEncoding();
      requireLineFeeds();
    }
    return true;
  }

  /** The first position from {@code from} that holds a character, or else {@code to}. */
  static int indexOf(byte character, byte[] text, int from, int to) {
    int at = from;
    while (at < to && text[at] != character) {
      at++;
    }
    return at;
  }

  byte[] buffer() {
    return buffer;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** Where in the file a position of the buffer lies. */
  long offset(int position) {
    return bufferOffset + position;
  }

  Location location() {
    return new Location(span.file().path(), number);
  }

  /** Passes over the byte-order mark of UTF-8. */
  private void checkEncoding() {
    String head = HexFormat.of().formatHex(buffer, 0, Math.min(end, 3));
    if (head.equals("efbbbf")) {
      start += 3;
    } else if (head.startsWith("fffe") || head.startsWith("feff")) {
      throw location()
          .error("the file is in UTF-16, which simulators cannot read. Save it as UTF-8.");
    } else if (head.startsWith("0000")) {
      throw location()
          .error(
              "the file is binary, not a deck's text. A deck names such a file with GDFILE or IMPORT.");
    }
  }

  /** A file whose lines end in CR alone is one line to a simulator, and often one comment. */
  private void requireLineFeeds() {
    for (int at = indexOf((byte) '\r', buffer, start, end); at < end; at++) {
      if (buffer[at] > ' ') {
        throw location()
            .error(
                "the lines end in CR alone, which simulators cannot read. Save the file with LF or"
                    + " CRLF.");
      }
    }
  }

  private boolean fill() {
    long remaining = span.end() - offset(filled);
    if (remaining == 0) {
      return false;
    }
    makeRoom();
    int wanted = (int) Math.min(remaining, Math.min(CHUNK, buffer.length - filled));
    try {
      int read = channel.read(ByteBuffer.wrap(buffer, filled, wanted), offset(filled));
      filled += Math.max(read, 0);
      return read > 0;
    } catch (IOException e) {
      throw span.file().unreadable(e);
    }
  }

  private void makeRoom() {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, filled - start);
      bufferOffset += start;
      filled -= start;
      end -= start;
      start = 0;
    } else if (filled == LONGEST_LINE) {
      throw tooLong("");
    } else if (filled == buffer.length) {
      try {
        buffer = Arrays.copyOf(buffer, Math.min(2 * filled, LONGEST_LINE));
      } catch (OutOfMemoryError e) {
        // A short line is not what has filled the heap.
        if (filled < LONG_LINE) {
          throw e;
        }
        throw tooLong(", and does not fit in memory");
      }
    }
  }

  private BadInputException tooLong(String consequence) {
    return new Location(span.file().path(), number + 1)
        .error(
            "this line is longer than %d MB%s. Break it into shorter lines."
                .formatted(filled >> 20, consequence));
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw span.file().unreadable(e);
    }
  }
}
