package welltree.bridge.deck;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files that a deck names, wherever it was written. */
final class FileFinder {
  private static final Pattern ALIAS = Pattern.compile("\\$([\\w-]+)");
  private static final int LONGEST_NAME = 100;

  private final Path main;
  private final Substitutes substitutes;
  private final Map<String, String> aliases = new HashMap<>();
  private final Map<Path, DeckFile> found = new HashMap<>();

  FileFinder(Path main, Substitutes substitutes) {
    this.main = main;
    this.substitutes = substitutes;
  }

  DeckFile main() {
    return file(main, main.toString());
  }

  void addAliases(Keyword paths) {
    paths.records().forEach(record -> aliases.put(record.text(1), record.text(2)));
  }

  /** The file written as {@code written} at {@code location}, with the first suffix that exists. */
  Optional<DeckFile> find(String written, List<String> suffixes, Location location) {
    String path =
        ALIAS
            .matcher(written)
            .replaceAll(
                alias ->
                    Matcher.quoteReplacement(aliases.getOrDefault(alias.group(1), alias.group())))
            .replace('\\', '/');
    Optional<Path> substitute = substitutes.find(path, location);
    if (substitute.isPresent()) {
      return Optional.of(file(substitute.get(), path));
    }
    try {
      // Flow starts at the folder of the main file itself, not of a link to it. Where that finds
      // nothing, the deck was meant for a tool that starts at the link or at the including file.
      Path real = Files.isSymbolicLink(main) ? main.toRealPath() : main;
      for (Path sibling : List.of(real, main, location.file())) {
        for (String suffix : suffixes) {
          Optional<Path> file = inAnyCase(sibling.resolveSibling(path + suffix));
          if (file.isPresent() && Files.isRegularFile(file.get())) {
            return Optional.of(file(file.get(), path + suffix));
          }
        }
      }
      return Optional.empty();
    } catch (IOException | InvalidPathException e) {
      throw location.error(
          "the path %s cannot be followed (%s). Correct it; one with accents needs a UTF-8 locale."
              .formatted(Tokenizer.quote(written), e.getMessage()));
    }
  }

  /** The last part of a path, in characters that mean nothing to a deck or a shell. */
  static String safeName(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    String tail = name.substring(Math.max(0, name.length() - LONGEST_NAME));
    return tail.isEmpty() ? "_" : tail.replaceAll("[^\\w.-]|^[.-]|-(?=-)", "_");
  }

  private DeckFile file(Path path, String knownAs) {
    DeckFile file = new DeckFile(path, safeName(knownAs));
    return found.computeIfAbsent(file.realPath(), real -> file);
  }

  /** Decks written on Windows spell their paths in any letter case. */
  private static Optional<Path> inAnyCase(Path path) throws IOException {
    if (Files.exists(path)) {
      return Optional.of(path);
    }
    Path parent = path.toAbsolutePath().getParent();
    Optional<Path> folder = parent == null ? Optional.empty() : inAnyCase(parent);
    if (folder.isEmpty() || !Files.isDirectory(folder.get()) || !Files.isReadable(folder.get())) {
      return Optional.empty();
    }
    String name = String.valueOf(path.getFileName());
    if (Files.exists(folder.get().resolve(name))) {
      return Optional.of(folder.get().resolve(name));
    }
    try (Stream<Path> entries = Files.list(folder.get())) {
      List<Path> matches =
          entries
              .filter(entry -> name.equalsIgnoreCase(String.valueOf(entry.getFileName())))
              .toList();
      return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
    }
  }
}
