package welltree.bridge.deck;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts one file into keywords. Each reaches to the next, so no text between them is lost. */
final class KeywordScanner implements AutoCloseable {
  private static final Pattern NAME = Pattern.compile("([A-Z][A-Z0-9_+-]*)=*");
  private static final int SIGNIFICANT_LETTERS = 8;
  private static final Set<String> NEVER_DATA =
      Names.of("GRID EDIT PROPS REGIONS SOLUTION SUMMARY SCHEDULE INCLUDE TSTEP DATES END");

  /** For each keyword that names a file, the number of records before the path. */
  private static final Map<String, Integer> RECORDS_BEFORE_PATH =
      Map.of("INCLUDE", 0, "IMPORT", 0, "GDFILE", 0, "RESTART", 0, "PYACTION", 1);

  private final DeckFile file;
  private final FileFinder finder;
  private final Tokenizer tokens;
  private boolean onLine;
  private @Nullable FileReference reference;

  KeywordScanner(DeckFile file, FileFinder finder) {
    this.file = file;
    this.finder = finder;
    this.tokens = new Tokenizer(FileSpan.whole(file));
  }

  /** The name of the next keyword, if the file has another. */
  Optional<String> nextName(Section section) {
    onLine = onLine || tokens.nextLine();
    while (onLine && nameOnLine(section).isEmpty()) {
      advance();
    }
    return onLine ? Optional.of(nameOnLine(section)) : Optional.empty();
  }

  /** Reads the keyword whose name was just returned. */
  Keyword read(String name, Section section) {
    long start = tokens.lineOffset();
    Location location = tokens.location();
    reference = null;
    advance();
    KeywordLayout layout = KeywordLayout.of(name, section);
    switch (layout) {
      case NO_DATA -> {}
      case LINE -> skipTitle(section);
      case SCRIPT -> skipScript();
      case ONE_RECORD, LIST -> skipRecords(name, layout, location);
      case TABLES, UNKNOWN -> skipTables(name, section);
    }
    long end =
        nextName(section).isPresent() ? tokens.lineOffset() : tokens.openSkip().orElse(file.size());
    return new Keyword(name, section, new FileSpan(file, start, end, location.line()), reference);
  }

  boolean hasSkipped() {
    return tokens.hasSkipped();
  }

  boolean endsInsideSkip() {
    return tokens.openSkip().isPresent();
  }

  private void skipTitle(Section section) {
    while (onLine && !tokens.hasItem() && !tokens.atSlash()) {
      advance();
    }
    // After an empty title comes a keyword, alone on its line.
    if (onLine) {
      KeywordLayout layout = KeywordLayout.of(nameOnLine(section), section);
      if (layout != KeywordLayout.ONE_RECORD || tokens.hasItem()) {
        advance();
      }
    }
  }

  private void skipScript() {
    while (onLine && !tokens.leadingWord().equals("PYEND")) {
      advance();
    }
    advance();
  }

  private void skipRecords(String name, KeywordLayout layout, Location location) {
    boolean inRecord = false;
    for (; onLine; advance()) {
      // The mnemonics of a report include SUMMARY and GRID.
      if (!name.startsWith("RPT") && isStructuralLine()) {
        throw location.error(
            "%s: its data are not closed before line %s. Add the missing slash."
                .formatted(name, tokens.location().line()));
      }
      readPath(name, 0);
      inRecord |= tokens.hasItem();
      if (tokens.skipToSlash()) {
        if (layout == KeywordLayout.ONE_RECORD || !inRecord) {
          advance();
          return;
        }
        inRecord = false;
      }
    }
    if (inRecord || layout == KeywordLayout.ONE_RECORD) {
      throw location.error(
          name
              + ": the file ends inside its data. Add the missing slash, or restore the rest of the"
              + " file.");
    }
  }

  private void skipTables(String name, Section section) {
    boolean inRecord = false;
    for (int records = 0; onLine; advance()) {
      if (isStructuralLine() || (!inRecord && startsKeyword(section, records))) {
        return;
      }
      tokens.rewindLine();
      readPath(name, records);
      inRecord |= tokens.hasItem();
      if (tokens.skipToSlash()) {
        inRecord = false;
        records++;
      }
    }
  }

  /** Between records of uncertain number, tells a keyword from data that begin with a word. */
  private boolean startsKeyword(Section section, int recordsSoFar) {
    String name = nameOnLine(section);
    if (name.isEmpty() || KeywordLayout.isItemWord(name, section)) {
      return false;
    }
    boolean dataFollow =
        tokens.nextItem()
            && (tokens.isQuoted() || tokens.isDefault() || !Double.isNaN(tokens.number()));
    boolean slashFollows = tokens.skipToSlash();
    if (KeywordLayout.of(name, section) == KeywordLayout.UNKNOWN) {
      return !dataFollow && !slashFollows;
    }
    return !slashFollows || recordsSoFar > 0 || NEVER_DATA.contains(name);
  }

  private boolean isStructuralLine() {
    boolean structural =
        NEVER_DATA.contains(tokens.leadingWord()) && !tokens.hasItem() && !tokens.atSlash();
    tokens.rewindLine();
    return structural;
  }

  private void readPath(String name, int recordsSoFar) {
    if (reference == null
        && RECORDS_BEFORE_PATH.getOrDefault(name, -1) == recordsSoFar
        && tokens.nextPath()) {
      List<String> suffixes =
          name.equals("GDFILE") ? List.of("", ".EGRID", ".FEGRID") : List.of("");
      DeckFile target = finder.find(tokens.value(), suffixes, tokens.location()).orElse(null);
      reference =
          new FileReference(
              tokens.itemOffset(),
              tokens.offset(),
              tokens.value(),
              tokens.location(),
              target,
              null,
              false);
    }
  }

  private String nameOnLine(Section section) {
    tokens.rewindLine();
    Matcher matcher = NAME.matcher(tokens.leadingWord());
    if (!matcher.matches()) {
      return "";
    }
    String name = matcher.group(1);
    String significant = name.substring(0, Math.min(name.length(), SIGNIFICANT_LETTERS));
    return KeywordLayout.of(significant, section) == KeywordLayout.UNKNOWN ? name : significant;
  }

  private void advance() {
    onLine = tokens.nextLine();
  }

  @Override
  public void close() {
    tokens.close();
  }
}
