package welltree.bridge.deck;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import welltree.engine.input.BadInputException;

/** One file of a deck. Its text stays on disk, so that a deck of any size takes little memory. */
public final class DeckFile {
  private final Path path;
  private final String name;
  private final BasicFileAttributes whenRead;

  DeckFile(Path path, String name) {
    this.path = path;
    this.name = name;
    this.whenRead = attributes();
    if (!whenRead.isRegularFile()) {
      throw new BadInputException(path + " is not a file. Give the path of a deck's file.");
    }
  }

  public Path path() {
    return path;
  }

  /** What a copy of this file is called: a name that is safe in any deck and on any system. */
  public String name() {
    return name;
  }

  public long size() {
    return whenRead.size();
  }

  /** Fails if the file is no longer what was read. */
  public void requireUnchanged() {
    BasicFileAttributes now = attributes();
    if (now.size() != size() || !now.lastModifiedTime().equals(whenRead.lastModifiedTime())) {
      throw new BadInputException(path + " changed while it was in use. Run the command again.");
    }
  }

  Path realPath() {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  FileChannel open() throws IOException {
    requireUnchanged();
    return FileChannel.open(path);
  }

  void copy(long from, long to, OutputStream out) throws IOException {
    try (FileChannel channel = open()) {
      for (long at = from; at < to; ) {
        long copied = channel.transferTo(at, to - at, Channels.newChannel(out));
        if (copied == 0) {
          throw new IOException(path + " ended early");
        }
        at += copied;
      }
    }
  }

  BadInputException unreadable(IOException cause) {
    String problem =
        cause instanceof NoSuchFileException
            ? " does not exist. Check the path."
            : " cannot be read (" + cause + "). Check the file and its permissions.";
    return new BadInputException(path + problem, cause);
  }

  private BasicFileAttributes attributes() {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }
}
