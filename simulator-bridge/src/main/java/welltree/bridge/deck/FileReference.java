package welltree.bridge.deck;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.input.BadInputException;

/**
 * A path in a deck's text, from byte {@code start} until {@code end}.
 *
 * @param target the file it leads to; null if there is none
 * @param companion a file that is opened with the target, and must lie beside it
 * @param namesRun whether the text leaves out the extension, as that of RESTART does
 */
record FileReference(
    long start,
    long end,
    String written,
    Location location,
    @Nullable DeckFile target,
    @Nullable DeckFile companion,
    boolean namesRun) {

  /** The same place in the text, where a run's name stands for its file with an extension. */
  FileReference toFileOfRun(String extension, @Nullable DeckFile file, @Nullable DeckFile withIt) {
    return new FileReference(start, end, written + extension, location, file, withIt, true);
  }

  /** The target and its companion, as far as they exist. */
  List<DeckFile> files() {
    return Stream.concat(Stream.ofNullable(target), Stream.ofNullable(companion)).toList();
  }

  /** What takes this path's place if its file is at {@code path}. */
  String quoted(String path) {
    return "'" + (namesRun ? path.replaceFirst("\\.\\w+$", "") : path) + "'";
  }

  BadInputException notFound() {
    return location.error(
        "the file '%s' does not exist. Correct the path, which starts at the folder of the deck's main file, or put the file there."
            .formatted(written));
  }
}
