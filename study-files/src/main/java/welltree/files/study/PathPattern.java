package welltree.files.study;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import welltree.files.document.DocumentNode;

/** A path in a study file whose steps may hold {@code *} and {@code ?}. */
final class PathPattern {
  /** Puts 2 before 10. */
  private static final Comparator<String> NATURAL =
      comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private final DocumentNode node;
  private final Path pattern;

  PathPattern(DocumentNode node, Path studyFolder) {
    this.node = node;
    this.pattern = UserPaths.resolve(node, studyFolder).toAbsolutePath();
  }

  /** The files that match, of which there must be one. Symbolic links keep their own names. */
  List<Path> files() {
    List<Path> found = matchesUpTo(pattern.getNameCount());
    List<Path> files = found.stream().filter(Files::isRegularFile).map(this::tidy).toList();
    if (files.isEmpty()) {
      throw node.error(
          "No file matches "
              + pattern.normalize()
              + ". Give it relative to the study file; * and ? are wildcards.");
    }
    // A realization that lacks its file would drop out of the mean unnoticed.
    for (Path missing : found) {
      if (!Files.exists(missing) && Files.isDirectory(requireNonNull(missing.getParent()))) {
        throw node.error(
            "There is no file "
                + missing.normalize()
                + (Files.isSymbolicLink(missing) ? ", only a link that leads nowhere" : "")
                + ". Add it, or list the realizations that have one.");
      }
    }
    return files;
  }

  /** The folders that fit the first wildcard, such as realization-*, and hold no matching file. */
  List<Path> foldersWithoutMatch() {
    int steps = 1;
    while (steps < pattern.getNameCount() && !isWildcard(pattern.getName(steps - 1).toString())) {
      steps++;
    }
    if (steps == pattern.getNameCount()) {
      return List.of();
    }
    List<Path> found = matchesUpTo(pattern.getNameCount());
    return matchesUpTo(steps).stream()
        .filter(folder -> !Files.isRegularFile(folder))
        .filter(
            folder ->
                found.stream()
                    .noneMatch(file -> file.startsWith(folder) && Files.isRegularFile(file)))
        .map(Path::normalize)
        .toList();
  }

  private List<Path> matchesUpTo(int steps) {
    List<Path> found = List.of(requireNonNull(pattern.getRoot()));
    for (int at = 0; at < steps; at++) {
      String step = pattern.getName(at).toString();
      found = found.stream().flatMap(folder -> entries(folder, step)).toList();
    }
    return found;
  }

  private static boolean isWildcard(String step) {
    return step.contains("*") || step.contains("?");
  }

  private Path tidy(Path file) {
    try {
      return file.toRealPath(LinkOption.NOFOLLOW_LINKS);
    } catch (IOException e) {
      throw node.error(file + " cannot be read: " + e + ".");
    }
  }

  private Stream<Path> entries(Path folder, String step) {
    if (!isWildcard(step)) {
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
      throw node.error(folder + " cannot be listed: " + e + ".");
    }
  }
}
