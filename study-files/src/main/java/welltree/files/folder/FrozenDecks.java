package welltree.files.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import welltree.bridge.deck.FrozenDeck;
import welltree.files.study.DeckVersion;
import welltree.files.study.LoadedStudy;
import welltree.persistence.study.Model;

/** The copies of a study's decks in its folder: each realization whole, in a folder of its name. */
final class FrozenDecks {
  private FrozenDecks() {}

  /** Returns the main files, relative to {@code folder}. */
  static List<String> write(LoadedStudy loaded, Path folder) {
    List<String> mainFiles = new ArrayList<>();
    for (int index = 0; index < loaded.decks().size(); index++) {
      String name = loaded.decks().get(index).name();
      Path main = FrozenDeck.write(loaded.realization(index).deck(), folder.resolve(name));
      mainFiles.add((name.isEmpty() ? "" : name + "/") + main.getFileName());
    }
    return mainFiles;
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
