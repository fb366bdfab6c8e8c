package welltree.bridge.deck;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import welltree.engine.input.BadInputException;

/**
 * A path in a deck's text, from byte {@code start} until {@code end}.
 *
 * @param target the file it leads to; null if there is none
 */
record Reference(
    long start, long end, String written, Location location, @Nullable DeckFile target) {

  /** Copies a span, with other paths in place of its {@code references}, which are in order. */
  static void copy(
      Span span,
      Collection<Reference> references,
      Function<Reference, String> newPath,
      OutputStream out)
      throws IOException {
    long at = span.start();
    for (Reference reference : references) {
      span.file().copy(at, reference.start(), out);
      out.write(("'" + newPath.apply(reference) + "'").getBytes(UTF_8));
      at = reference.end();
    }
    span.file().copy(at, span.end(), out);
  }

  BadInputException notFound() {
    return location.error(
        "the file '"
            + written
            + "' does not exist. Correct the path, which starts at the folder"
            + " of the deck's main file, or put the file there.");
  }
}
