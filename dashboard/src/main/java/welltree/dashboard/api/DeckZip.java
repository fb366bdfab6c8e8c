package welltree.dashboard.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.file.PathUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.files.folder.SolutionExport;
import welltree.files.folder.StudyFolder;

/** A solution's deck as one file. */
final class DeckZip {
  private static final Logger LOG = LoggerFactory.getLogger(DeckZip.class);

  private DeckZip() {}

  /** What {@code export} writes, under a folder named after the solution. The caller closes it. */
  static InputStream open(StudyFolder folder, String id) throws IOException {
    Path scratch = Files.createTempDirectory("welltree-deck");
    try {
      Path deck = scratch.resolve("deck");
      SolutionExport.write(folder, id, null, deck, LOG::warn);
      Path zip = Files.createTempFile("welltree-deck", ".zip");
      return pack(deck, id, zip);
    } finally {
      PathUtils.delete(scratch);
    }
  }

  private static InputStream pack(Path deck, String name, Path zip) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip));
        Stream<Path> files = Files.walk(deck)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        out.putNextEntry(new ZipEntry(name + "/" + deck.relativize(file)));
        Files.copy(file, out);
      }
    } catch (IOException e) {
      Files.delete(zip);
      throw e;
    }
    return Files.newInputStream(zip, StandardOpenOption.DELETE_ON_CLOSE);
  }
}
