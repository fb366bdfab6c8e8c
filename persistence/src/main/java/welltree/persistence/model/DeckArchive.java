package welltree.persistence.model;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import welltree.engine.digest.Digest;
import welltree.persistence.journal.Journal;

/** A frozen deck's folder as one blob, which workers without a shared file system fetch. */
public final class DeckArchive {
  private DeckArchive() {}

  /** A name that depends on the paths and the bytes of the folder's files alone. */
  public static String nameOf(Path folder) throws IOException {
    Digest digest = new Digest();
    byte[] buffer = new byte[64 * 1024];
    for (String file : files(folder)) {
      digest.add(file).add(Files.size(folder.resolve(file)));
      try (InputStream in = Files.newInputStream(folder.resolve(file))) {
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
          digest.addBytes(buffer, read);
        }
      }
    }
    return digest.toName();
  }

  /** Puts the folder into the journal under {@code name}, unless it is there. */
  public static void store(Path folder, String name, Journal journal) throws IOException {
    Blobs blobs = new Blobs(journal);
    if (blobs.contains(name)) {
      return;
    }
    Path archive = Files.createTempFile("welltree-deck", ".zip");
    try {
      pack(folder, archive);
      try (InputStream in = Files.newInputStream(archive)) {
        blobs.put(name, in);
      }
    } finally {
      Files.delete(archive);
    }
  }

  /** Unpacks an archive into a folder, and checks that it is the deck of this name. */
  public static void unpack(Path archive, String name, Path folder) throws IOException {
    Path root = folder.toAbsolutePath().normalize();
    try (ZipInputStream zip =
        new ZipInputStream(new BufferedInputStream(Files.newInputStream(archive)))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = root.resolve(entry.getName()).normalize();
        if (!file.startsWith(root)) {
          throw new IOException("The deck's archive names a file outside its folder: " + entry);
        }
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.copy(zip, file);
      }
    }
    if (!nameOf(root).equals(name)) {
      throw new IOException("The deck " + name + " arrived damaged");
    }
  }

  private static void pack(Path folder, Path archive) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (String file : files(folder)) {
        zip.putNextEntry(new ZipEntry(file));
        Files.copy(folder.resolve(file), zip);
      }
    }
  }

  private static List<String> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
          .sorted()
          .toList();
    }
  }
}
