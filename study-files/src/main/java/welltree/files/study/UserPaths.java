package welltree.files.study;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import welltree.files.document.DocumentNode;

/** Finds the files that a study file names. */
final class UserPaths {
  private UserPaths() {}

  /**
   * A path is relative to the study file. One that was typed after {@code --set} and leads nowhere
   * from there is tried from the working directory, where the shell completes it.
   */
  static Path resolve(DocumentNode node, Path studyFolder) {
    String text = node.text().replace('\\', '/');
    try {
      Path path =
          text.startsWith("~/")
              ? Path.of(System.getProperty("user.home"), text.substring(2))
              : Path.of(text);
      Path besideStudy = studyFolder.resolve(path);
      boolean fromShell = node.isOverride() && !Files.exists(besideStudy) && Files.exists(path);
      return fromShell ? path : besideStudy;
    } catch (InvalidPathException e) {
      throw node.error("'" + text + "' is not a path on this system: " + e.getReason() + ".");
    }
  }
}
