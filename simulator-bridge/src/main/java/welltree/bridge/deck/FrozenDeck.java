package welltree.bridge.deck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Copies a deck and every file that it names into one folder. Only the paths in its text change, so
 * lines keep their numbers, and the copy does not depend on where the deck lay.
 */
public final class FrozenDeck {
  private final Deck deck;
  private final Path folder;
  private final IncludeNames names = new IncludeNames();
  private final Map<DeckFile, String> paths = new HashMap<>();
  private final Deque<DeckFile> waiting = new ArrayDeque<>();

  private FrozenDeck(Deck deck, Path folder) {
    this.deck = deck;
    this.folder = folder;
  }

  /**
   * Writes the copy, overwriting nothing, and returns its main file.
   *
   * @throws UncheckedIOException if the folder cannot be written
   */
  public static Path write(Deck deck, Path folder) {
    try {
      return new FrozenDeck(deck, folder).write();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot copy the deck to " + folder + ": " + e, e);
    }
  }

  private Path write() throws IOException {
    Path main = folder.resolve(deck.caseName() + ".DATA");
    copyAndQueueItsFiles(deck.main(), main);
    while (!waiting.isEmpty()) {
      DeckFile file = waiting.remove();
      copyAndQueueItsFiles(file, folder.resolve(requireNonNull(paths.get(file))));
    }
    return main;
  }

  private void copyAndQueueItsFiles(DeckFile file, Path to) throws IOException {
    for (FileReference reference : deck.referencesIn(file)) {
      for (DeckFile named : reference.files()) {
        if (!paths.containsKey(named)) {
          paths.put(named, names.claim(named.name()));
          waiting.add(named);
        }
      }
    }
    copy(deck, file, paths, to);
  }

  /** Copies one file of a deck, with new {@code paths} to the files that it names. */
  static void copy(Deck deck, DeckFile file, Map<DeckFile, String> paths, Path to)
      throws IOException {
    Files.createDirectories(to.toAbsolutePath().getParent());
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(to, StandardOpenOption.CREATE_NEW))) {
      copy(deck, file, paths, out);
    }
  }

  static void copy(Deck deck, DeckFile file, Map<DeckFile, String> paths, OutputStream out)
      throws IOException {
    long at = 0;
    for (FileReference reference : deck.referencesIn(file)) {
      String path =
          paths.getOrDefault(
              reference.target(), "missing/" + FileFinder.safeName(reference.written()));
      file.copy(at, reference.start(), out);
      out.write(reference.quoted(path).getBytes(UTF_8));
      at = reference.end();
    }
    file.copy(at, file.size(), out);
  }
}
