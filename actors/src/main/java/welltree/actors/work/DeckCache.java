package welltree.actors.work;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.persistence.model.DeckArchive;

/** The decks on this machine, by content name. Each is fetched once. */
public final class DeckCache {
  private static final Logger LOG = LoggerFactory.getLogger(DeckCache.class);

  private final Path folder;
  private final Map<String, Path> atHand;

  /**
   * Makes a shelf.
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
    if (!Files.isDirectory(place) || !DeckArchive.nameOf(place).equals(deck)) {
      fetch(deck, source, place);
    }
    return place;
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
      Path unpacked = Files.createDirectory(scratch.resolve("deck"));
      DeckArchive.unpack(archive, deck, unpacked);
      if (Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
        PathUtils.delete(place);
      }
      Files.move(unpacked, place, StandardCopyOption.ATOMIC_MOVE);
      LOG.info("Fetched deck {} ({} bytes packed)", deck, Files.size(archive));
    } finally {
      PathUtils.delete(scratch);
    }
  }
}
