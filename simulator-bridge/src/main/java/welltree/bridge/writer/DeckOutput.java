package welltree.bridge.writer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckFile;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.IncludeNames;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Location;
import welltree.bridge.wells.ScheduleKeyword;

/** The main file of a deck that is being written, and the include files beside it. */
final class DeckOutput implements Closeable {
  private static final long SMALLEST_KEPT_APART = 16 * 1024;

  private final Deck deck;
  private final Path main;
  private final boolean linkIncludes;
  private final OutputStream out;
  private final IncludeNames names = new IncludeNames();
  private final Map<DeckFile, String> placed = new HashMap<>();

  DeckOutput(Deck deck, Path main, boolean linkIncludes) throws IOException {
    this.deck = deck;
    this.main = main;
    this.linkIncludes = linkIncludes;
    this.out = new BufferedOutputStream(Files.newOutputStream(main, StandardOpenOption.CREATE_NEW));
  }

  /** Passes keywords on untouched. A large include file that is wanted whole stays a file. */
  void copy(List<Keyword> keywords) throws IOException {
    for (int at = 0; at < keywords.size(); ) {
      Keyword keyword = keywords.get(at);
      List<Keyword> wholeFile = deck.wholeFileFrom(keyword);
      if (!wholeFile.isEmpty()
          && keyword.file().size() >= SMALLEST_KEPT_APART
          && wholeFile.equals(
              keywords.subList(at, Math.min(at + wholeFile.size(), keywords.size())))) {
        record("INCLUDE", place(keyword.file()));
        at += wholeFile.size();
      } else {
        copy(keyword);
        at++;
      }
    }
  }

  /** A keyword without data. */
  void flag(String keyword) throws IOException {
    write(keyword + "\n");
  }

  void record(String keyword, Object... items) throws IOException {
    record(DeckRecord.of(keyword, new Location(main, 1), items));
  }

  void record(DeckRecord record) throws IOException {
    write(record.keyword() + "\n" + RecordText.of(record, false) + "\n");
  }

  void date(LocalDateTime time) throws IOException {
    write(DatesKeyword.of(time) + "\n");
  }

  /** The deck's own are copied together, so that a large include file can stay a file. */
  void write(List<ScheduleKeyword> keywords) throws IOException {
    List<Keyword> untouched = new ArrayList<>();
    for (ScheduleKeyword keyword : keywords) {
      keyword.original().ifPresent(untouched::add);
      if (keyword.original().isEmpty()) {
        copy(untouched);
        untouched.clear();
        write(keyword);
      }
    }
    copy(untouched);
  }

  private void write(ScheduleKeyword keyword) throws IOException {
    List<DeckRecord> records = keyword.records();
    write(keyword.name() + (records.isEmpty() ? "\n" : "  -- written by welltree\n"));
    for (DeckRecord record : records) {
      boolean namesWell =
          keyword.segmentedWell().isPresent()
              ? record.equals(records.get(0))
              : keyword.body().isEmpty();
      write(RecordText.of(record, namesWell));
    }
    write(records.isEmpty() ? "" : "/\n\n");
  }

  private void copy(Keyword keyword) throws IOException {
    Optional<DeckFile> attachment = keyword.attachment();
    keyword.copyTo(out, attachment.isPresent() ? place(attachment.get()) : null);
    if (keyword.companion().isPresent()) {
      place(keyword.companion().get());
    }
  }

  /** Puts a file beside the deck, once, and returns the path by which the deck reaches it. */
  private String place(DeckFile file) throws IOException {
    String path = placed.get(file);
    if (path == null) {
      path = names.claim(file.name());
      placed.put(file, path);
      Path target = main.resolveSibling(path);
      Files.createDirectories(target.getParent());
      file.requireUnchanged();
      if (!linkIncludes || !link(target, file.path())) {
        Files.copy(file.path(), target);
      }
    }
    return path;
  }

  private static boolean link(Path link, Path file) throws IOException {
    try {
      Files.createSymbolicLink(link, file.toRealPath());
      return true;
    } catch (UnsupportedOperationException | FileSystemException noLinksHere) {
      return false;
    }
  }

  private void write(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
