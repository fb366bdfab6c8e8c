package welltree.files.init;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.regex.Pattern;
import org.apache.commons.text.WordUtils;

/** Writes text so that YAML reads it back, or passes over it. */
final class YamlText {
  private static final Pattern PLAIN = Pattern.compile("(?!(?i:null)$)[\\w/][\\w/.+-]*");

  private YamlText() {}

  /** {@code text} as a YAML value. A JSON string is also a YAML one. */
  static String quoted(String text) {
    return PLAIN.matcher(text).matches() ? text : TextNode.valueOf(text).toString();
  }

  /** Lines of comment, indented as the keys of a section are. */
  static String comment(String text) {
    return WordUtils.wrap(text.replaceAll("[\\s\\p{Cc}]+", " "), 94)
        .lines()
        .map(line -> "  # " + line)
        .collect(joining("\n"));
  }
}
