package welltree.files.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.FrozenDeck;
import welltree.bridge.deck.FrozenEnsemble;
import welltree.files.study.DeckVersion;
import welltree.files.study.LoadedStudy;
import welltree.persistence.model.DeckArchive;
import welltree.persistence.study.Model;

/** The copies of a study's decks in its folder: each realization in a folder of its name. */
final class FrozenDecks {
  private FrozenDecks() {}

  /** Returns the main files, relative to the decks' folder. */
  static List<String> write(LoadedStudy loaded, FolderPaths paths) throws IOException {
    Path folder = paths.deck();
    FrozenEnsemble wholeDecks = new FrozenEnsemble(folder);
    List<String> mainFiles = new ArrayList<>();
    for (int index = 0; index < loaded.decks().size(); index++) {
      DeckVersion version = loaded.decks().get(index);
      String name = version.name();
      Deck deck = index == 0 ? loaded.deck() : Deck.read(version.mainFile(), version.substitutes());
      Permissions.limit(paths.root(), deck.realFiles());
      // Versions of one deck each stay whole: the names of stored studies' decks depend on it.
      Path main =
          name.isEmpty() || !version.substitutes().isEmpty()
              ? FrozenDeck.write(deck, folder.resolve(name))
              : wholeDecks.add(name, deck);
      mainFiles.add((name.isEmpty() ? "" : name + "/") + main.getFileName());
    }
    return mainFiles;
  }

  /** Whether a study's decks are those that a study folder holds. */
  static boolean areIn(StudyFolder stored, LoadedStudy loaded) throws IOException {
    FolderPaths temporary = new FolderPaths(Files.createTempDirectory("welltree-deck"));
    Path scratch = temporary.deck();
    try {
      write(loaded, temporary);
      // The first release did not copy the first restart file of a run.
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.filter(path -> path.toString().matches(".*\\.[XF]0000")).toList()) {
          if (!Files.exists(stored.paths().deck().resolve(scratch.relativize(file)))) {
            Files.delete(file);
          }
        }
      }
      return DeckArchive.nameOf(scratch).equals(stored.manifest().model().deck());
    } finally {
      PathUtils.delete(temporary.root());
    }
  }

  static List<DeckVersion> in(Path folder, Model model) {
    return model.mainFiles().stream()
        .map(
            main ->
                new DeckVersion(
                    main.substring(0, Math.max(0, main.indexOf('/'))),
                    folder.resolve(main),
                    Map.of()))
        .toList();
  }
}
