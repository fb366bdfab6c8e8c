package welltree.files.study;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

  /** Puts 2 before 10. */
  private static final Comparator<String> NATURAL =
      comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private RealizationsSection() {}

  static List<DeckVersion> decks(DocumentNode section, Path deck, Path studyFolder) {
    if (!section.isGiven()) {
      return List.of(new DeckVersion("", deck, Map.of()));
    }
    String include = section.get("include").required("PERM.INC").text();
    DocumentNode patterns = section.get("files").required("realizations/*/PERM.INC");
    List<Path> files =
        patterns.items().stream().flatMap(pattern -> matches(pattern, studyFolder)).toList();
    patterns.require(!files.isEmpty(), "a pattern or a list of files");
    for (Path file : files) {
      if (files.indexOf(file) != files.lastIndexOf(file)) {
        throw patterns.error(file + " is named twice, and would count double. Name it once.");
      }
    }
    List<String> names = names(files);
    return IntStream.range(0, files.size())
        .mapToObj(
            index -> new DeckVersion(names.get(index), deck, Map.of(include, files.get(index))))
        .toList();
  }

  static Ensemble ensemble(DocumentNode section, List<DeckVersion> decks) {
    return section.isGiven()
        ? new Ensemble(decks.stream().map(DeckVersion::name).toList(), objective(section))
        : Ensemble.NONE;
  }

  private static Objective objective(DocumentNode section) {
    Objective.Kind kind =
        section
            .get("objective")
            .optional(node -> node.choice(Objective.Kind.class))
            .orElse(Objective.Kind.MEAN);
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

  private static Stream<Path> matches(DocumentNode pattern, Path studyFolder) {
    Path whole = UserPaths.resolve(pattern, studyFolder).toAbsolutePath();
    List<Path> found = List.of(requireNonNull(whole.getRoot()));
    for (Path step : whole) {
      found = found.stream().flatMap(folder -> entries(folder, step.toString(), pattern)).toList();
    }
    List<Path> files =
        found.stream().filter(Files::isRegularFile).map(file -> real(file, pattern)).toList();
    if (files.isEmpty()) {
      throw pattern.error(
          "No file matches "
              + whole.normalize()
              + ". Give it relative to the study file; * and ? are wildcards.");
    }
    // A realization that lacks its file would drop out of the mean unnoticed.
    for (Path missing : found) {
      if (!Files.exists(missing) && Files.isDirectory(requireNonNull(missing.getParent()))) {
        throw pattern.error(
            "There is no file "
                + missing.normalize()
                + ". Add it, or list the realizations that have one.");
      }
    }
    return files.stream();
  }

  private static Path real(Path file, DocumentNode pattern) {
    try {
      return file.toRealPath(LinkOption.NOFOLLOW_LINKS);
    } catch (IOException e) {
      throw pattern.error(file + " cannot be read: " + e + ".");
    }
  }

  private static Stream<Path> entries(Path folder, String step, DocumentNode pattern) {
    if (!step.contains("*") && !step.contains("?")) {
      return Stream.of(folder.resolve(step));
    }
    if (!Files.isDirectory(folder)) {
      return Stream.empty();
    }
    try (Stream<Path> listing = Files.list(folder)) {
      List<String> names = listing.map(entry -> String.valueOf(entry.getFileName())).toList();
      return names.stream()
          .filter(name -> !name.startsWith(".") && FilenameUtils.wildcardMatch(name, step))
          .sorted(NATURAL)
          .map(folder::resolve);
    } catch (IOException e) {
      throw pattern.error(folder + " cannot be listed: " + e + ".");
    }
  }

  /** The parts in which the paths differ, fit to name a folder; numbers if those are not unique. */
  private static List<String> names(List<Path> files) {
    List<String> names = new ArrayList<>();
    for (Path file : files) {
      names.add(
          IntStream.range(0, file.getNameCount())
              .filter(
                  at ->
                      files.stream()
                          .anyMatch(
                              other ->
                                  at >= other.getNameCount()
                                      || !other.getName(at).equals(file.getName(at))))
              .mapToObj(
                  at ->
                      file.getName(at)
                          .toString()
                          .replaceFirst("\\.\\p{Alpha}+$", "")
                          .replaceAll("[^\\w-]", "_"))
              .collect(joining("-")));
    }
    boolean usable =
        !names.contains("")
            && names.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count()
                == names.size();
    return usable
        ? names
        : IntStream.rangeClosed(1, files.size()).mapToObj(Integer::toString).toList();
  }
}
