package welltree.bridge.summary;

import static java.util.Comparator.comparingInt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The specification of a case's summary, and its data files in order. */
record SummaryFiles(Path specification, List<Path> data) {
  /** Finds them beside a deck, in any letter case: Flow writes their names in upper case. */
  static SummaryFiles beside(Path deck) throws IOException {
    String base = String.valueOf(deck.getFileName()).replaceFirst("\\.[^.]*$", "");
    List<Path> files;
    try (Stream<Path> entries = Files.list(deck.resolveSibling("."))) {
      files = entries.map(Path::normalize).filter(Files::isRegularFile).sorted().toList();
    }
    List<Path> binary = named(files, base, "SMSPEC");
    List<Path> specifications = binary.isEmpty() ? named(files, base, "FSMSPEC") : binary;
    if (specifications.isEmpty()) {
      throw new IOException("there is no " + base + ".SMSPEC beside the deck");
    }
    List<Path> unified = named(files, base, binary.isEmpty() ? "FUNSMRY" : "UNSMRY");
    List<Path> data =
        unified.isEmpty()
            ? named(files, base, binary.isEmpty() ? "A\\d{4,}" : "S\\d{4,}")
            : unified;
    if (data.isEmpty()) {
      throw new IOException("there is no " + base + ".UNSMRY beside the deck");
    }
    return new SummaryFiles(specifications.get(0), data);
  }

  private static List<Path> named(List<Path> files, String base, String extension) {
    Pattern name =
        Pattern.compile(Pattern.quote(base) + "\\." + extension, Pattern.CASE_INSENSITIVE);
    return files.stream()
        .filter(file -> name.matcher(String.valueOf(file.getFileName())).matches())
        .sorted(comparingInt(file -> file.toString().length()))
        .toList();
  }
}
