package welltree.bridge.deck;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.OptionalLong;

/**
 * Splits a span into lines and items. It passes over comments, whatever follows a slash on its
 * line, and the lines from SKIP to ENDSKIP.
 */
final class Tokenizer implements AutoCloseable {
  private static final int LONGEST_QUOTE = 40;

  private final LineReader lines;
  private byte[] text = new byte[0];
  private int position;
  private int itemStart;
  private int valueStart;
  private int valueEnd;
  private long repeats;
  private boolean quoted;
  private boolean skipped;
  private long openSkip = -1;

  Tokenizer(FileSpan span) {
    lines = new LineReader(span);
  }

  /** Moves to the next line that counts. */
  boolean nextLine() {
    while (lines.next()) {
      text = lines.buffer();
      rewindLine();
      String word = leadingWord();
      rewindLine();
      if (word.equals("ENDSKIP")) {
        openSkip = -1;
      } else if (openSkip < 0 && (word.equals("SKIP") || word.equals("SKIP100"))) {
        openSkip = lineOffset();
      } else if (openSkip < 0 && !word.equals("SKIP300")) {
        return true;
      }
      skipped = true;
    }
    return false;
  }

  /** Whether a line so far was passed over as SKIP asks. */
  boolean hasSkipped() {
    return skipped;
  }

  void rewindLine() {
    position = lines.start();
  }

  /** Reads the next item if it starts with a letter, and returns it in upper case; else "". */
  String leadingWord() {
    boolean isWord = hasItem() && text[position] > 0 && Character.isLetter(text[position]);
    return isWord && nextItem() ? value().toUpperCase(Locale.ROOT) : "";
  }

  /** Moves to the line's next item, unless a slash, a comment or the line's end comes first. */
  boolean nextItem() {
    if (!hasItem()) {
      return false;
    }
    itemStart = position;
    readRepeats();
    readValue(false);
    return true;
  }

  /** As {@link #nextItem}, but only a slash at the item's end is taken to end the record. */
  boolean nextPath() {
    boolean absolute =
        !hasItem() && atSlash() && position + 1 < lines.end() && !endsValue(position + 1);
    if (!absolute && !hasItem()) {
      return false;
    }
    itemStart = position;
    repeats = 1;
    readValue(true);
    if (!quoted && text[valueEnd - 1] == '/') {
      position = --valueEnd;
    }
    return true;
  }

  /** Passes the line's remaining items, and tells whether a slash follows them. */
  boolean skipToSlash() {
    // Most lines of a large deck have no slash at all, and need not be split to see that.
    if (LineReader.indexOf((byte) '/', text, position, lines.end()) == lines.end()) {
      position = lines.end();
    }
    while (hasItem()) {
      nextItem();
    }
    return atSlash();
  }

  boolean hasItem() {
    int end = lines.end();
    while (position < end && isSeparator(text[position])) {
      position++;
    }
    return position < end && text[position] != '/' && !startsComment(position);
  }

  /** Whether the line's items, all of which have been read, are followed by a slash. */
  boolean atSlash() {
    return position < lines.end() && text[position] == '/';
  }

  /** How many times the item stands: 3 for {@code 3*0.2}. */
  long repeats() {
    return repeats;
  }

  boolean isDefault() {
    return valueStart == valueEnd && !quoted;
  }

  boolean isQuoted() {
    return quoted;
  }

  /** The item as a number, or NaN. */
  double number() {
    return FortranNumber.parse(text, valueStart, valueEnd);
  }

  String value() {
    int length = valueEnd - valueStart;
    try {
      return UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(text, valueStart, length))
          .toString()
          .strip();
    } catch (CharacterCodingException notUtf8) {
      return new String(text, valueStart, length, StandardCharsets.ISO_8859_1).strip();
    }
  }

  /** A value as an error message shows it. */
  static String quote(String value) {
    String shown =
        value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "..." : value;
    return "'" + shown.replaceAll("\\p{Cntrl}", "?") + "'";
  }

  /** Writes the line from an offset in the file, and a line break. */
  void copyLine(long from, OutputStream out) throws IOException {
    int start = (int) (from - lines.offset(0));
    out.write(text, start, lines.end() - start);
    out.write('\n');
  }

  long lineOffset() {
    return lines.offset(lines.start());
  }

  long itemOffset() {
    return lines.offset(itemStart);
  }

  long offset() {
    return lines.offset(position);
  }

  /** Where the SKIP stands whose ENDSKIP has not been met. */
  OptionalLong openSkip() {
    return openSkip < 0 ? OptionalLong.empty() : OptionalLong.of(openSkip);
  }

  Location location() {
    return lines.location();
  }

  private void readRepeats() {
    int end = lines.end();
    int at = position;
    long count = 0;
    for (; at < end && text[at] >= '0' && text[at] <= '9'; at++) {
      count = Math.min(count * 10 + (text[at] - '0'), Integer.MAX_VALUE);
    }
    boolean counted = at < end && text[at] == '*' && (at > position || endsValue(at + 1));
    repeats = counted && at > position ? count : 1;
    if (counted) {
      position = at + 1;
    }
  }

  private void readValue(boolean keepSlashes) {
    int end = lines.end();
    quoted = position < end && (text[position] == '\'' || text[position] == '"');
    if (quoted) {
      valueStart = position + 1;
      valueEnd = LineReader.indexOf(text[position], text, valueStart, end);
      position = Math.min(valueEnd + 1, end);
    } else {
      int at = position;
      while (at < end && (!endsValue(at) || (keepSlashes && text[at] == '/'))) {
        at++;
      }
      valueStart = position;
      valueEnd = at;
      position = at;
    }
  }

  private boolean endsValue(int at) {
    return at == lines.end()
        || (text[at] <= '/' && (isSeparator(text[at]) || text[at] == '/' || startsComment(at)));
  }

  private boolean startsComment(int at) {
    return text[at] == '-' && at + 1 < lines.end() && text[at + 1] == '-';
  }

  private static boolean isSeparator(byte character) {
    return (character >= 0 && character <= ' ') || character == ',';
  }

  @Override
  public void close() {
    lines.close();
  }
}
