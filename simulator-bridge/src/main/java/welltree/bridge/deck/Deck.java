package welltree.bridge.deck;

import static java.util.Comparator.comparing;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import welltree.engine.input.BadInputException;
import welltree.engine.units.UnitSystem;

/**
 * A deck's keywords in order, with its includes followed. Immutable. Their data stay in the files,
 * which must not move or change while the deck is in use.
 */
public final class Deck {
  private final DeckFile main;
  private final List<Keyword> keywords;
  private final Map<String, List<Keyword>> byName;
  private final Map<DeckFile, SortedMap<Long, FileReference>> references;
  private final Map<Keyword, List<Keyword>> wholeFiles;
  private final UnitSystem units;

  Deck(
      DeckFile main,
      List<Keyword> keywords,
      Map<DeckFile, SortedMap<Long, FileReference>> references,
      Map<Keyword, List<Keyword>> wholeFiles) {
    this.main = main;
    this.keywords = List.copyOf(keywords);
    this.byName =
        keywords.stream()
            .collect(Collectors.groupingBy(Keyword::name, Collectors.toUnmodifiableList()));
    this.references = references;
    this.wholeFiles = wholeFiles;
    this.units = unitsOf(keywords);
  }

  public static Deck read(Path file) {
    return read(file, Map.of());
  }

  /**
   * Reads a deck with other files in place of some includes.
   *
   * @param substitutes by the include's file name
   */
  public static Deck read(Path file, Map<String, Path> substitutes) {
    return new DeckReader(file, substitutes).read();
  }

  /**
   * A copy whose keywords before SUMMARY remember which of their items are read. It starts from
   * what has been read of this deck, if that is watched too.
   */
  public Deck watched() {
    return new Deck(
        main,
        keywords.stream()
            .map(keyword -> keyword.describesReservoir() ? keyword.watched() : keyword)
            .toList(),
        references,
        wholeFiles);
  }

  /** The main file. */
  public Path file() {
    return main.path();
  }

  /** The main file's name without its extension, safe in any deck and on any system. */
  public String caseName() {
    return main.name().replaceFirst("\\.[^.]*$", "").replace('.', '_').toUpperCase(Locale.ROOT);
  }

  public UnitSystem units() {
    return units;
  }

  /** Section headers are among them; INCLUDE, PATHS and END are not. */
  public List<Keyword> keywords() {
    return keywords;
  }

  public List<Keyword> keywords(Section section) {
    return keywords.stream().filter(keyword -> keyword.section() == section).toList();
  }

  public List<Keyword> all(String name) {
    return byName.getOrDefault(name, List.of());
  }

  public Optional<Keyword> last(String name) {
    return all(name).stream().reduce((earlier, later) -> later);
  }

  public boolean has(String name) {
    return byName.containsKey(name);
  }

  /** Whether RUNSPEC declares a phase or an option, such as GAS. */
  public boolean declares(String name) {
    return all(name).stream().anyMatch(keyword -> keyword.section() == Section.RUNSPEC);
  }

  /** Every file of the deck, with symbolic links followed. */
  public Set<Path> realFiles() {
    Stream<DeckFile> named =
        references.values().stream()
            .flatMap(paths -> paths.values().stream())
            .flatMap(reference -> reference.files().stream());
    return Stream.concat(Stream.of(main), named)
        .map(DeckFile::realPath)
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Where the schedule names a file that does not exist. */
  public List<MissingFile> missingFiles() {
    return references.values().stream()
        .flatMap(paths -> paths.values().stream())
        .filter(reference -> reference.target() == null)
        .map(reference -> new MissingFile(reference.written(), reference.location()))
        .sorted(comparing(MissingFile::toString))
        .toList();
  }

  /** A path, as the deck writes it, that leads to no file. */
  public record MissingFile(String path, Location location) {}

  /**
   * The keywords of the include file that begins with {@code first}, if another deck can include
   * that file as it is; else none.
   */
  public List<Keyword> wholeFileFrom(Keyword first) {
    return wholeFiles.getOrDefault(first, List.of());
  }

  public BadInputException error(String problem) {
    return new BadInputException(file() + ": " + problem);
  }

  DeckFile main() {
    return main;
  }

  Collection<FileReference> referencesIn(DeckFile file) {
    return references.getOrDefault(file, Collections.emptySortedMap()).values();
  }

  private static UnitSystem unitsOf(List<Keyword> keywords) {
    Keyword named = null;
    for (Keyword keyword : keywords) {
      if (keyword.section() != Section.RUNSPEC
          || !keyword.name().matches("METRIC|FIELD|LAB|PVT-M")) {
        continue;
      } else if (keyword.name().matches("LAB|PVT-M")) {
        throw keyword.error("these units are not supported. Convert the deck to METRIC or FIELD.");
      } else if (named != null && !named.name().equals(keyword.name())) {
        throw keyword.error(named + " names other units. Remove one of the two.");
      }
      named = keyword;
    }
    return named == null ? UnitSystem.METRIC : UnitSystem.valueOf(named.name());
  }
}
