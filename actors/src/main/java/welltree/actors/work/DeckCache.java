package welltree.actors.work;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.persistence.model.DeckArchive;

/**
 * The decks on this machine, by content name. Each is fetched and hashed once. Several workers may
 * share the folder.
 */
public final class DeckCache {
  private static final Logger LOG = LoggerFactory.getLogger(DeckCache.class);

  private final Path folder;
  private final Map<String, Path> atHand;

  /** For each deck, the listing that it had when it was found intact. */
  private final Map<String, Set<String>> intact = new ConcurrentHashMap<>();

  /**
   * Makes a cache.
   *
   * @param folder where fetched decks are kept; it is created when the first one comes
   * @param atHand the folders of the decks that need no fetching
   */
  public DeckCache(Path folder, Map<String, Path> atHand) {
    this.folder = folder;
    this.atHand = Map.copyOf(atHand);
  }

  Path folderOf(String deck, DeckSource source) throws IOException, InterruptedException {
    Path own = atHand.get(deck);
    if (own != null) {
      return own;
    }
    Path place = folder.resolve(deck);
    if (!isIntact(deck, place)) {
      fetch(deck, source, place);
    }
    return place;
  }

  private boolean isIntact(String deck, Path place) throws IOException {
    if (!Files.isDirectory(place)) {
      return false;
    }
    Set<String> listing = listing(place);
    if (!listing.equals(intact.get(deck)) && !DeckArchive.nameOf(place).equals(deck)) {
      return false;
    }
    intact.put(deck, listing);
    return true;
  }

  /** The path, size and time of each file. */
  private static Set<String> listing(Path place) throws IOException {
    try (Stream<Path> files = Files.walk(place)) {
      return files
          .map(Path::toFile)
          .filter(File::isFile)
          .map(file -> file + " " + file.length() + " " + file.lastModified())
          .collect(Collectors.toSet());
    }
  }

  private void fetch(String deck, DeckSource source, Path place)
      throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory(Files.createDirectories(folder), "fetching-");
    try {
      Path archive = scratch.resolve("archive.zip");
      try (OutputStream out = Files.newOutputStream(archive)) {
        int position = 0;
        for (byte[] chunk = source.chunk(deck, 0);
            chunk.length > 0;
            chunk = source.chunk(deck, ++position)) {
          out.write(chunk);
        }
      }
      // A temporary folder is private, and a worker cannot tell who may read the deck.
      Path unpacked = Files.createTempDirectory(scratch, "deck");
      DeckArchive.unpack(archive, deck, unpacked);
      install(deck, unpacked, place);
      LOG.info("Fetched deck {} ({} bytes packed)", deck, Files.size(archive));
    } finally {
      PathUtils.delete(scratch);
    }
  }

  /** Another worker may have been quicker, and may be simulating on its copy. */
  private void install(String deck, Path unpacked, Path place) throws IOException {
    try {
      Files.move(unpacked, place, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException taken) {
      if (isIntact(deck, place)) {
        return;
      }
      PathUtils.delete(place);
      Files.move(unpacked, place, StandardCopyOption.ATOMIC_MOVE);
    }
    intact.put(deck, listing(place));
  }
}
