package welltree.files.study;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.naturalOrder;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Objective;
import welltree.files.document.DocumentNode;

/** Reads {@code realizations}. */
final class RealizationsSection {
  private static final double DEFAULT_K = 1;
  private static final double DEFAULT_TAIL = 0.2;

  private RealizationsSection() {}

  /** The deck of each realization, or the one deck of a study without them. */
  static List<DeckVersion> decks(DocumentNode root, Path studyFolder, Consumer<String> warn) {
    DocumentNode section = root.get("realizations");
    if (section.get("decks").isGiven()) {
      return wholeDecks(root, studyFolder, warn);
    }
    Path deck = mainFile(root.get("deck").required("FIELD.DATA"), studyFolder);
    if (!section.isGiven()) {
      return List.of(new DeckVersion("", deck, Map.of()));
    }
    String include = section.get("include").required("PERM.INC").text();
    List<Path> files = files(section.get("files").required("realizations/*/PERM.INC"), studyFolder);
    List<String> names = names(files, Integer.MAX_VALUE).orElseGet(() -> numbers(files));
    return IntStream.range(0, files.size())
        .mapToObj(
            index -> new DeckVersion(names.get(index), deck, Map.of(include, files.get(index))))
        .toList();
  }

  /** The key that names the realizations' files, for errors about them. */
  static DocumentNode filesKey(DocumentNode section) {
    return section.get(section.get("decks").isGiven() ? "decks" : "files");
  }

  private static Path mainFile(DocumentNode deck, Path studyFolder) {
    Path file = UserPaths.resolve(deck, studyFolder);
    if (!Files.isRegularFile(file)) {
      throw deck.error(
          "There is no file %s. Give the path of the .DATA file, relative to the study file."
              .formatted(file.toAbsolutePath()));
    }
    return file;
  }

  private static List<DeckVersion> wholeDecks(
      DocumentNode root, Path studyFolder, Consumer<String> warn) {
    DocumentNode section = root.get("realizations");
    for (String key : List.of("include", "files")) {
      section
          .get(key)
          .forbid("This cannot go with 'decks', which names whole decks. Remove one of them.");
    }
    DocumentNode patterns = section.get("decks");
    List<Path> files = files(patterns, studyFolder);
    for (DocumentNode pattern : patterns.items()) {
      for (Path folder : foldersWithoutMatch(pattern, studyFolder)) {
        warn.accept(
            pattern.remark(
                folder + " holds no such deck, and is not a realization of this study."));
      }
    }
    DocumentNode deck = root.get("deck");
    if (deck.isGiven() && !isAmong(UserPaths.resolve(deck, studyFolder), files)) {
      warn.accept(deck.remark("This deck is not simulated: it is not among realizations.decks."));
    }
    // In an FMU layout the first step that differs, realization-3, is name enough.
    List<String> names =
        names(files, 1).or(() -> names(files, Integer.MAX_VALUE)).orElseGet(() -> numbers(files));
    return IntStream.range(0, files.size())
        .mapToObj(index -> new DeckVersion(names.get(index), files.get(index), Map.of()))
        .toList();
  }

  private static boolean isAmong(Path deck, List<Path> files) {
    try {
      for (Path file : files) {
        if (Files.isSameFile(deck, file)) {
          return true;
        }
      }
      return false;
    } catch (IOException absent) {
      return false;
    }
  }

  private static List<Path> files(DocumentNode patterns, Path studyFolder) {
    List<Path> files =
        patterns.items().stream()
            .flatMap(pattern -> matches(pattern, studyFolder).stream())
            .toList();
    patterns.require(!files.isEmpty(), "a pattern or a list of files");
    for (Path file : files) {
      if (files.indexOf(file) != files.lastIndexOf(file)) {
        throw patterns.error(file + " is named twice, and would count double. Name it once.");
      }
    }
    return files;
  }

  /** At least one. Symbolic links keep their own names. */
  private static List<Path> matches(DocumentNode node, Path studyFolder) {
    Path pattern = UserPaths.resolve(node, studyFolder).toAbsolutePath();
    try {
      List<Path> found = expand(pattern);
      if (found.stream().noneMatch(Files::isRegularFile)) {
        throw node.error(
            "No file matches %s. Give it relative to the study file; * and ? are wildcards."
                .formatted(pattern.normalize()));
      }
      List<Path> files = new ArrayList<>();
      for (Path file : found) {
        if (Files.isRegularFile(file)) {
          files.add(file.toRealPath(LinkOption.NOFOLLOW_LINKS));
        } else if (!Files.exists(file) && Files.isDirectory(file.resolveSibling(""))) {
          // It would drop out of the mean unnoticed.
          throw node.error(
              "There is no file %s%s. Add it, or list the realizations that have one."
                  .formatted(
                      file.normalize(),
                      Files.isSymbolicLink(file) ? ", only a link that leads nowhere" : ""));
        }
      }
      return files;
    } catch (IOException e) {
      throw node.error("It cannot be read: " + e + ".");
    }
  }

  /** The folders that fit the first wildcard, such as realization-*, and hold no matching file. */
  private static List<Path> foldersWithoutMatch(DocumentNode node, Path studyFolder) {
    Path pattern = UserPaths.resolve(node, studyFolder).toAbsolutePath();
    Path first = pattern;
    while (hasWildcard(first.resolveSibling(""))) {
      first = first.resolveSibling("");
    }
    try {
      List<Path> files = expand(pattern).stream().filter(Files::isRegularFile).toList();
      return first.equals(pattern)
          ? List.of()
          : expand(first).stream()
              .filter(
                  folder ->
                      !Files.isRegularFile(folder)
                          && files.stream().noneMatch(file -> file.startsWith(folder)))
              .map(Path::normalize)
              .toList();
    } catch (IOException e) {
      throw node.error("It cannot be read: " + e + ".");
    }
  }

  /** Puts 2 before 10. A step without a wildcard is kept even where it leads nowhere. */
  private static List<Path> expand(Path pattern) throws IOException {
    if (!hasWildcard(pattern)) {
      return List.of(pattern);
    }
    Path step = pattern.getFileName();
    List<Path> found = new ArrayList<>();
    for (Path folder : expand(pattern.resolveSibling(""))) {
      if (!hasWildcard(step)) {
        found.add(folder.resolve(step));
      } else if (Files.isDirectory(folder)) {
        try (Stream<Path> entries = Files.list(folder)) {
          entries
              .map(entry -> entry.getFileName().toString())
              .filter(
                  name ->
                      !name.startsWith(".") && FilenameUtils.wildcardMatch(name, step.toString()))
              .sorted(comparingInt(String::length).thenComparing(naturalOrder()))
              .forEach(name -> found.add(folder.resolve(name)));
        }
      }
    }
    return found;
  }

  private static boolean hasWildcard(Path path) {
    return path.toString().contains("*") || path.toString().contains("?");
  }

  static Ensemble ensemble(DocumentNode section, List<DeckVersion> decks, Defaults defaults) {
    List<String> names = decks.stream().map(DeckVersion::name).toList();
    return section.isGiven()
        ? new Ensemble(
            names,
            objective(section),
            SearchedRealizations.read(section.get("search"), names, defaults))
        : Ensemble.NONE;
  }

  private static Objective objective(DocumentNode section) {
    Objective.Kind kind = section.get("objective").choice(Objective.Kind.MEAN);
    DocumentNode k = onlyFor("mean-minus-std", kind == Objective.Kind.MEAN_MINUS_STD, section, "k");
    DocumentNode tail = onlyFor("cvar", kind == Objective.Kind.CVAR, section, "tail");
    return switch (kind) {
      case MEAN -> Objective.MEAN;
      case MEAN_MINUS_STD -> new Objective(kind, k.optional(Values::notNegative).orElse(DEFAULT_K));
      case CVAR -> new Objective(kind, tail.optional(Values::share).orElse(DEFAULT_TAIL));
    };
  }

  /** A stray k or tail would leave the user believing that risk is weighed. */
  private static DocumentNode onlyFor(
      String objective, boolean chosen, DocumentNode section, String key) {
    DocumentNode node = section.get(key);
    if (node.isGiven() && !chosen && !section.get("objective").overrides(node)) {
      throw node.error(
          "This has no effect unless 'objective' is " + objective + ". Set that, or remove this.");
    }
    return node;
  }

  /** At most so many of the steps in which the paths differ, fit to name a folder, if unique. */
  private static Optional<List<String>> names(List<Path> files, int mostSteps) {
    List<String> names = new ArrayList<>();
    for (Path file : files) {
      names.add(
          IntStream.range(0, file.getNameCount())
              .filter(at -> !files.stream().allMatch(other -> hasStep(other, at, file.getName(at))))
              .limit(mostSteps)
              .mapToObj(at -> file.getName(at).toString().replaceFirst("\\.\\p{Alpha}+$", ""))
              .map(step -> step.replaceAll("[^\\w-]", "_"))
              .collect(joining("-")));
    }
    boolean usable =
        !names.contains("")
            && names.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count()
                == names.size();
    return usable ? Optional.of(names) : Optional.empty();
  }

  private static boolean hasStep(Path file, int at, Path step) {
    return at < file.getNameCount() && file.getName(at).equals(step);
  }

  private static List<String> numbers(List<Path> files) {
    return IntStream.rangeClosed(1, files.size()).mapToObj(Integer::toString).toList();
  }
}
