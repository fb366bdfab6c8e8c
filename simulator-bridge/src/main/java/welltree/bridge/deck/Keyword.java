package welltree.bridge.deck;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import welltree.engine.input.BadInputException;

/** A keyword with its data, which are parsed when they are asked for. */
public final class Keyword {
  private static final int MOST_REPEATED_ITEMS = 1_000_000;

  private final String name;
  private final Section section;
  private final FileSpan span;
  private final @Nullable FileReference reference;

  /** Null unless this keyword is {@linkplain Deck#watched watched}. */
  private final @Nullable Reading reading;

  Keyword(String name, Section section, FileSpan span, @Nullable FileReference reference) {
    this(name, section, span, reference, null);
  }

  private Keyword(
      String name,
      Section section,
      FileSpan span,
      @Nullable FileReference reference,
      @Nullable Reading reading) {
    this.reading = reading;
    this.name = name;
    this.section = section;
    this.span = span;
    this.reference = reference;
  }

  /** In upper case. */
  public String name() {
    return name;
  }

  public Section section() {
    return section;
  }

  public boolean isSectionHeader() {
    return name.equals(section.name());
  }

  /** Whether it stands in one of the sections from RUNSPEC to SOLUTION. */
  public boolean describesReservoir() {
    return section.compareTo(Section.SUMMARY) < 0;
  }

  public DeckFile file() {
    return span.file();
  }

  public Location location() {
    return new Location(file().path(), span.line());
  }

  /** The file that a keyword such as GDFILE, IMPORT or RESTART names. */
  public Optional<DeckFile> attachment() {
    return reference().map(FileReference::target);
  }

  /** A file that the deck does not name, but that a simulator opens beside the attachment. */
  public Optional<DeckFile> companion() {
    return reference().map(FileReference::companion);
  }

  public BadInputException error(String problem) {
    return location().error(name + ": " + problem);
  }

  public DeckRecord record() {
    List<DeckRecord> records = records();
    if (records.isEmpty()) {
      throw error("its data are missing. Give them on the next line, ended by a slash.");
    }
    return records.get(0);
  }

  /** The records, without the empty one that closes a list such as COMPDAT. */
  public List<DeckRecord> records() {
    KeywordLayout layout = KeywordLayout.of(name, section);
    if (layout == KeywordLayout.NO_DATA
        || layout == KeywordLayout.LINE
        || layout == KeywordLayout.SCRIPT) {
      return List.of();
    }
    List<DeckRecord> records = new ArrayList<>();
    List<@Nullable String> items = new ArrayList<>();
    long repeated = 0;
    try (Tokenizer tokens = data()) {
      Location start = location();
      while (tokens.nextLine()) {
        start = items.isEmpty() ? tokens.location() : start;
        while (tokens.nextItem()) {
          repeated += tokens.repeats() - 1;
          if (repeated > MOST_REPEATED_ITEMS || tokens.repeats() == 0) {
            String problem =
                "%s: repeat counts must be positive and add at most %s items to this keyword. Correct the count.";
            throw tokens.location().error(problem.formatted(name, MOST_REPEATED_ITEMS));
          }
          items.addAll(
              Collections.nCopies(
                  (int) tokens.repeats(), tokens.isDefault() ? null : tokens.value()));
        }
        if (tokens.atSlash()) {
          if (layout == KeywordLayout.LIST && items.isEmpty()) {
            break;
          }
          DeckRecord record = new DeckRecord(name, start, items);
          records.add(reading == null ? record : record.notingIn(reading.ofRecord(records.size())));
          items = new ArrayList<>();
          if (layout == KeywordLayout.ONE_RECORD) {
            break;
          }
        }
      }
      noteStray(tokens);
    }
    if (!items.isEmpty()) {
      throw unclosed();
    }
    return List.copyOf(records);
  }

  /** The first record as at most {@code limit} numbers, with NaN for a defaulted one. */
  public double[] numbers(int limit) {
    // Enough for a record without repeats; one with them grows into its full size.
    double[] numbers = new double[(int) Math.min(limit, (span.end() - span.start()) / 2)];
    int count = 0;
    try (Tokenizer tokens = data()) {
      while (tokens.nextLine()) {
        while (tokens.nextItem()) {
          double number = tokens.number();
          if (Double.isNaN(number) && !tokens.isDefault()) {
            String problem =
                "%s: %s is not a number. Correct it, or add the slash that is missing before it.";
            throw tokens.location().error(problem.formatted(name, Tokenizer.quote(tokens.value())));
          }
          if (tokens.repeats() > limit - count || tokens.repeats() == 0) {
            String problem =
                "%s: there is room for %s values, and this line exceeds it or repeats a value 0 times. Check the repeat counts, DIMENS and any BOX.";
            throw tokens.location().error(problem.formatted(name, limit));
          }
          int next = count + (int) tokens.repeats();
          numbers = next > numbers.length ? Arrays.copyOf(numbers, limit) : numbers;
          Arrays.fill(numbers, count, next, number);
          count = next;
        }
        if (tokens.atSlash()) {
          if (reading != null) {
            reading.asArray = true;
          }
          noteStray(tokens);
          return count == numbers.length ? numbers : Arrays.copyOf(numbers, count);
        }
      }
    }
    throw unclosed();
  }

  /**
   * Writes the keyword as the deck has it, with the comments that follow it, but without the lines
   * from SKIP to ENDSKIP, which older versions of Flow would read.
   *
   * @param attachmentPath the path to write for its {@link #attachment}; null to leave it
   */
  public void copyTo(OutputStream out, @Nullable String attachmentPath) throws IOException {
    try (Tokenizer tokens = new Tokenizer(span)) {
      while (tokens.nextLine()) {
        long from = tokens.lineOffset();
        if (reference != null
            && attachmentPath != null
            && reference.location().equals(tokens.location())) {
          out.write((" " + reference.quoted(attachmentPath)).getBytes(UTF_8));
          from = reference.end();
        }
        tokens.copyLine(from, out);
      }
    }
  }

  /** What {@link #copyTo} writes, with one character for each byte. */
  public String text() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      copyTo(bytes, null);
    } catch (IOException e) {
      throw file().unreadable(e);
    }
    return bytes.toString(ISO_8859_1);
  }

  /** A copy that remembers what is read of it, and what has been read of this one. */
  Keyword watched() {
    return new Keyword(
        name, section, span, reference, reading == null ? new Reading() : reading.copy());
  }

  /** Whether anything has been read of a watched keyword. */
  public boolean isRead() {
    return requireNonNull(reading).hasBegun();
  }

  /** The records of a watched keyword that have {@linkplain DeckRecord#unread unread} items. */
  public List<DeckRecord> unread() {
    return requireNonNull(reading).asArray
        ? List.of()
        : records().stream().filter(record -> !record.unread().isEmpty()).toList();
  }

  /** Refuses a watched keyword with data before its first record or after its last. */
  public void refuseStrayData() {
    Reading read = requireNonNull(reading);
    KeywordLayout layout = KeywordLayout.of(name, section);
    try (Tokenizer tokens = data()) {
      if (layout == KeywordLayout.NO_DATA) {
        noteStray(tokens);
      } else if (hasNumberBeforeSlash(tokens)) {
        throw error("data on the keyword's own line are not read. Move them to the next line.");
      }
    }
    Location stray = read.stray;
    if (stray != null) {
      throw stray.error(
          name + ": these data follow its end. Look for a slash too many, or a missing keyword.");
    }
  }

  /** Words alone after a keyword are a comment, even with a slash as in kg/m3. */
  private static boolean hasNumberBeforeSlash(Tokenizer tokens) {
    boolean number = false;
    while (tokens.nextItem()) {
      number |= !Double.isNaN(tokens.number());
    }
    return number && tokens.atSlash();
  }

  /** Other text between keywords is a comment, as simulators take it. */
  private void noteStray(Tokenizer tokens) {
    while (reading != null && reading.stray == null && tokens.nextLine()) {
      if (tokens.nextItem()
          && (tokens.isQuoted() || !Double.isNaN(tokens.number()) || tokens.repeats() > 1)) {
        reading.stray = tokens.location();
      }
    }
  }

  FileSpan span() {
    return span;
  }

  Optional<FileReference> reference() {
    return Optional.ofNullable(reference);
  }

  Keyword referringTo(FileReference other) {
    return new Keyword(name, section, span, other);
  }

  private Tokenizer data() {
    Tokenizer tokens = new Tokenizer(span);
    tokens.nextLine();
    return tokens;
  }

  private BadInputException unclosed() {
    return error("its data do not end. Close them with a slash.");
  }

  @Override
  public String toString() {
    return name + " (" + location() + ")";
  }
}
