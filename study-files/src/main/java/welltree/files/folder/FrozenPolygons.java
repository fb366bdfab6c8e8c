package welltree.files.folder;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import welltree.engine.digest.Digest;
import welltree.engine.input.BadInputException;
import welltree.files.study.LoadedStudy;

/**
 * The copies of polygon files in a study's folder. Each lies in a folder that is named by its
 * digest, so a what-if can bring a file that has been edited since, under the same name.
 */
public final class FrozenPolygons {
  private FrozenPolygons() {}

  /**
   * Copies the files that a study has read from elsewhere, and returns the overrides that name the
   * copies.
   */
  public static List<String> freeze(LoadedStudy loaded, FolderPaths paths) throws IOException {
    List<String> overrides = new ArrayList<>();
    for (Map.Entry<String, Path> named : new TreeMap<>(loaded.polygonFiles()).entrySet()) {
      Path source = named.getValue();
      if (source.startsWith(paths.polygons())) {
        continue;
      }
      String name = LoadedStudy.FROZEN_POLYGONS + "/" + digest(source) + "/" + source.getFileName();
      Path copy = paths.root().resolve(name);
      Files.createDirectories(copy.getParent());
      Permissions.limit(paths.root(), List.of(source));
      Files.write(copy, Files.readAllBytes(source), CREATE, WRITE, SYNC);
      overrides.add(named.getKey() + "=" + TextNode.valueOf(name));
    }
    return overrides;
  }

  /** The journal has the polygons that count, so an edit would be ignored, or used only in part. */
  static void requireUnedited(FolderPaths paths) throws IOException {
    if (Files.notExists(paths.polygons())) {
      return;
    }
    try (Stream<Path> files = Files.walk(paths.polygons())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!file.startsWith(paths.polygons().resolve(digest(file)))) {
          throw new BadInputException(
              file
                  + " has been changed or added, and a study keeps the polygons that it began with. Undo that. To try another polygon, use `welltree branch` with --set.");
        }
      }
    }
  }

  private static String digest(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    return new Digest().addBytes(bytes, bytes.length).toName();
  }
}
