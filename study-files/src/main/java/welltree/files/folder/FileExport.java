package welltree.files.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import welltree.engine.input.BadInputException;

/** Writes a new file outside a study's folder, which is no more open than the study. */
public final class FileExport {
  private FileExport() {}

  /** If it fails, it leaves no file. */
  public static void write(StudyFolder folder, Path target, byte[] content) throws IOException {
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw new BadInputException(target + " already exists. Export to a new file.");
    }
    FileUtils.createParentDirectories(target.toFile());
    // Its rights are limited while it is still empty.
    Files.createFile(target);
    try {
      Permissions.limit(target, List.of(folder.paths().studyFile()));
      Files.write(target, content);
    } catch (IOException e) {
      Files.delete(target);
      throw e;
    }
  }
}
