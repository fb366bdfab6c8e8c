package welltree.files.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.Set;

/** Replaces files so that a reader, or a crash, finds the old content or the new and never half. */
public final class AtomicFile {
  private AtomicFile() {}

  /** The file is no more open than its folder. */
  public static void write(Path file, String text, FileAttribute<?>... attributes)
      throws IOException {
    Path draft = draftOf(file);
    Files.deleteIfExists(draft);
    Set<StandardOpenOption> options =
        Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try (FileChannel channel = FileChannel.open(draft, options, attributes)) {
      Permissions.limit(draft, draft.toAbsolutePath().resolveSibling(""));
      Channels.newOutputStream(channel).write(text.getBytes(UTF_8));
      channel.force(false);
    } catch (IOException e) {
      Files.deleteIfExists(draft);
      throw e;
    }
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  static Path draftOf(Path file) {
    return file.resolveSibling("." + file.getFileName() + ".draft");
  }
}
