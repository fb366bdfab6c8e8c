package welltree.bridge.deck;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Changes keywords in the files of a deck that welltree has written. Never use it on a user's. */
public final class KeywordRewriter {
  private KeywordRewriter() {}

  /** Replaces the {@link Keyword#text} of each keyword. Their deck must be read anew afterwards. */
  public static void rewrite(List<Keyword> keywords, UnaryOperator<String> change)
      throws IOException {
    Map<DeckFile, SortedMap<Long, Keyword>> byFile = new HashMap<>();
    for (Keyword keyword : keywords) {
      byFile
          .computeIfAbsent(keyword.file(), file -> new TreeMap<>())
          .put(keyword.span().start(), keyword);
    }
    for (Map.Entry<DeckFile, SortedMap<Long, Keyword>> entry : byFile.entrySet()) {
      rewrite(entry.getKey(), entry.getValue().values(), change);
    }
  }

  /** The new file takes the old one's place, so a link is replaced and its target is untouched. */
  private static void rewrite(
      DeckFile file, Collection<Keyword> inOrder, UnaryOperator<String> change) throws IOException {
    Path draft = file.path().resolveSibling(file.name() + ".new");
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
      long at = 0;
      for (Keyword keyword : inOrder) {
        file.copy(at, keyword.span().start(), out);
        out.write(change.apply(keyword.text()).getBytes(ISO_8859_1));
        at = keyword.span().end();
      }
      file.copy(at, file.size(), out);
    }
    Files.move(draft, file.path(), StandardCopyOption.REPLACE_EXISTING);
  }
}
