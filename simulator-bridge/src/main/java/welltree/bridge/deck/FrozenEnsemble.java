package welltree.bridge.deck;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Copies whole decks into one folder, as {@link FrozenDeck} copies one. Each gets a subfolder, and
 * a file that an earlier deck has too, by name and content, is included from that deck's subfolder.
 */
public final class FrozenEnsemble {
  private final Path folder;

  /** The path of each file that has been written, by its name and the hash of its content. */
  private final Map<String, String> written = new HashMap<>();

  public FrozenEnsemble(Path folder) {
    this.folder = folder;
  }

  /** Writes a deck's copy into the subfolder {@code name}, and returns its main file. */
  public Path add(String name, Deck deck) throws IOException {
    Path main = Files.createDirectories(folder.resolve(name)).resolve(deck.caseName() + ".DATA");
    new RealizationCopy(name, deck).write(main);
    return main;
  }

  private final class RealizationCopy {
    private final String name;
    private final Deck deck;
    private final IncludeNames names = new IncludeNames();

    /** Each path starts with "..", so that it means the same in every realization. */
    private final Map<DeckFile, String> paths = new HashMap<>();

    private final Set<DeckFile> visited = new HashSet<>();

    RealizationCopy(String name, Deck deck) {
      this.name = name;
      this.deck = deck;
    }

    void write(Path main) throws IOException {
      placeFilesNamedIn(deck.main());
      FrozenDeck.copy(deck, deck.main(), paths, main);
    }

    /** A file's content depends on where the files that it names have gone, so those go first. */
    private void placeFilesNamedIn(DeckFile file) throws IOException {
      for (FileReference reference : deck.referencesIn(file)) {
        DeckFile target = reference.target();
        if (target != null && visited.add(target)) {
          placeFilesNamedIn(target);
          place(target, reference.files());
        }
      }
    }

    /** Files that must lie in one folder are shared together or not at all. */
    private void place(DeckFile target, List<DeckFile> together) throws IOException {
      String key = target.name() + "/" + hashOf(together);
      if (!written.containsKey(key)) {
        for (DeckFile file : together) {
          String path = name + "/" + names.claim(file.name());
          FrozenDeck.copy(deck, file, paths, folder.resolve(path));
          written.putIfAbsent(key, "../" + path);
        }
      }
      paths.put(target, requireNonNull(written.get(key)));
    }

    private String hashOf(List<DeckFile> files) throws IOException {
      MessageDigest digest = sha256();
      for (DeckFile file : files) {
        FrozenDeck.copy(
            deck, file, paths, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      }
      return HexFormat.of().formatHex(digest.digest());
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }
}
