package welltree.bridge.deck;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import welltree.engine.input.BadInputException;

/** Follows a deck through its include files. One reader reads one deck. */
final class DeckReader {
  private static final int DEEPEST_NESTING = 64;
  private static final int MOST_INCLUDES = 100_000;
  private static final int MOST_KEYWORDS = 2_000_000;
  private static final long MOST_BYTES_READ_AGAIN = 1L << 30;

  private final Substitutes substitutes;
  private final FileFinder finder;
  private final List<Keyword> keywords = new ArrayList<>();
  private final Map<DeckFile, SortedMap<Long, FileReference>> references = new HashMap<>();
  private final Map<Keyword, List<Keyword>> wholeFiles = new HashMap<>();
  private final Deque<DeckFile> open = new ArrayDeque<>();
  private Section section = Section.RUNSPEC;
  private int includes;
  private long bytesReadAgain;
  private boolean ended;

  DeckReader(Path main, Map<String, Path> substitutes) {
    this.substitutes = new Substitutes(substitutes);
    finder = new FileFinder(main, this.substitutes);
  }

  Deck read() {
    DeckFile main = finder.main();
    read(main);
    substitutes.requireUsedBy(main.path());
    return new Deck(main, keywords, references, wholeFiles);
  }

  private void read(DeckFile file) {
    if (section == Section.RUNSPEC && !references.containsKey(file)) {
      OldRunspec.refuseIn(file);
    }
    open.push(file);
    SortedMap<Long, FileReference> paths =
        references.computeIfAbsent(file, unread -> new TreeMap<>());
    int first = keywords.size();
    boolean plain = true;
    try (KeywordScanner scanner = new KeywordScanner(file, finder)) {
      while (!ended) {
        String name = scanner.nextName(section).orElse("");
        if (name.isEmpty() || name.equals("END") || name.equals("ENDINC")) {
          ended = name.equals("END");
          plain &= name.isEmpty();
          break;
        }
        section = Section.headedBy(name).orElse(section);
        Keyword keyword = scanner.read(name, section);
        if (name.equals("RESTART")) {
          keyword = withRestartFile(keyword);
        }
        keyword.reference().ifPresent(reference -> paths.put(reference.start(), reference));
        plain &= paths.isEmpty() && !name.equals("PATHS");
        accept(keyword);
      }
      plain &= !scanner.hasSkipped();
      if (scanner.endsInsideSkip() && open.size() > 1) {
        throw new BadInputException(
            file.path() + ": a SKIP has no ENDSKIP. Close it in the same file.");
      }
    }
    open.pop();
    if (plain && !open.isEmpty() && keywords.size() > first && !hasByteOrderMark(file)) {
      wholeFiles.put(keywords.get(first), List.copyOf(keywords.subList(first, keywords.size())));
    }
  }

  /** RESTART names a run and a report step. RUNSPEC tells in which file that run left the step. */
  private Keyword withRestartFile(Keyword restart) {
    FileReference run =
        restart
            .reference()
            .orElseThrow(() -> restart.error("it names no run. Give its name and a report step."));
    DeckRecord record = restart.record();
    if (!record.isNumber(2) || !record.isDefault(3)) {
      throw restart.error(
          "it needs the run's name, in quotes, and a report step. A SAVE file cannot be used.");
    }
    String extension = restartExtension(record.integer(2));
    Optional<DeckFile> file = finder.find(run.written(), List.of(extension), run.location());
    // Flow 2025.10 also opens the run's first restart file.
    Optional<DeckFile> first =
        finder
            .find(run.written(), List.of(restartExtension(0)), run.location())
            .filter(found -> !file.equals(Optional.of(found)));
    return restart.referringTo(run.toFileOfRun(extension, file.orElse(null), first.orElse(null)));
  }

  private String restartExtension(int reportStep) {
    boolean formatted = hasRead("FMTIN");
    return hasRead("UNIFIN")
        ? (formatted ? ".FUNRST" : ".UNRST")
        : String.format(Locale.ROOT, formatted ? ".F%04d" : ".X%04d", reportStep);
  }

  private boolean hasRead(String name) {
    return keywords.stream().anyMatch(keyword -> keyword.name().equals(name));
  }

  private void accept(Keyword keyword) {
    FileReference reference = keyword.reference().orElse(null);
    // A study may replace the schedule, and then it needs none of the schedule's files.
    if (reference != null && reference.target() == null && section != Section.SCHEDULE) {
      throw reference.notFound();
    }
    switch (keyword.name()) {
      case "PATHS" -> finder.addAliases(keyword);
      case "INCLUDE" -> {
        if (reference == null) {
          throw keyword.error("it names no file. Give the path on the next line, in quotes.");
        } else if (reference.target() != null) {
          include(keyword, reference.target());
        }
      }
      default -> keywords.add(keyword);
    }
    if (keywords.size() > MOST_KEYWORDS) {
      throw keyword.error(
          "the deck has more than %s keywords. Check that it is a deck, and its includes."
              .formatted(MOST_KEYWORDS));
    }
  }

  private void include(Keyword keyword, DeckFile file) {
    if (open.contains(file)) {
      throw keyword.error(
          file.path() + " includes itself, directly or through other files. Break the cycle.");
    }
    bytesReadAgain += references.containsKey(file) ? file.size() : 0;
    if (open.size() > DEEPEST_NESTING
        || ++includes > MOST_INCLUDES
        || bytesReadAgain > MOST_BYTES_READ_AGAIN) {
      throw keyword.error(
          ("includes may nest %s deep, number %s and repeat 1 GB of text, and these exceed"
                  + " that. Include fewer files.")
              .formatted(DEEPEST_NESTING, MOST_INCLUDES));
    }
    read(file);
  }

  private static boolean hasByteOrderMark(DeckFile file) {
    try (LineReader lines = new LineReader(FileSpan.whole(file))) {
      return lines.next() && lines.offset(lines.start()) > 0;
    }
  }
}
