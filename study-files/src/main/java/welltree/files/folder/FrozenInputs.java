package welltree.files.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import welltree.engine.digest.Digest;
import welltree.engine.input.BadInputException;
import welltree.engine.study.Level;
import welltree.engine.study.Study;
import welltree.engine.tree.Tree;
import welltree.persistence.study.StudyState;

/** The copies of the study file and of the starting design in a study's folder. */
final class FrozenInputs {
  private FrozenInputs() {}

  static void copy(Path source, Path copy, FolderPaths paths) throws IOException {
    Permissions.limit(paths.root(), List.of(source));
    Files.write(copy, Files.readAllBytes(source));
  }

  static String digest(FolderPaths paths) throws IOException {
    Digest digest = new Digest();
    for (Path file : List.of(paths.studyFile(), paths.start())) {
      byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
      digest.add(bytes.length).addBytes(bytes, bytes.length);
    }
    return digest.toName();
  }

  /** The journal has the settings that count, so an edit would be ignored, or used only in part. */
  static void requireUnedited(StudyFolder folder) {
    FolderPaths paths = folder.paths();
    String frozen = folder.manifest().inputs();
    try {
      FrozenPolygons.requireUnedited(paths);
      if (frozen == null ? contradictJournal(folder) : !frozen.equals(digest(paths))) {
        throw new BadInputException(
            ("%s%s has been changed, and a study keeps the settings that it began with. Undo the change, or copy the original from %s again."
                    + " To try other prices, limits or budgets, use `welltree branch` with --set.")
                .formatted(
                    paths.studyFile(),
                    Files.exists(paths.start()) ? " or " + paths.start().getFileName() : "",
                    folder.manifest().origin()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** For a folder without a digest. Its manifest was written after its study file. */
  private static boolean contradictJournal(StudyFolder folder) {
    FolderPaths paths = folder.paths();
    if (paths.studyFile().toFile().lastModified() < paths.manifest().toFile().lastModified()) {
      return false;
    }
    StudyState state = folder.read().state();
    try {
      return state.isCreated()
          && !comparable(state.tree().exploration(Tree.MAIN).study())
              .equals(comparable(folder.readStudyFile(List.of()).study()));
    } catch (BadInputException byLaterRules) {
      // The journal has all that the study needs to go on.
      return false;
    }
  }

  /** The other settings have defaults that depend on the release or on the machine. */
  private static List<Object> comparable(Study study) {
    return List.of(
        study.seed(),
        study.schedule(),
        study.economics().undated(),
        study.wells(),
        study.constraints().minSpacing(),
        study.constraints().barred(),
        study.constraints().maxRates(),
        study.drilling(),
        study.levels().stream().map(Level::budget).toList());
  }
}
