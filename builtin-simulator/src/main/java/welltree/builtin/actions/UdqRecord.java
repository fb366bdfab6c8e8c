package welltree.builtin.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import welltree.bridge.wells.ScheduleKeyword;

/**
 * One record of UDQ. It is read from the deck's text, since a slash or a star within it is
 * arithmetic.
 *
 * @param verb ASSIGN, DEFINE, UNITS or UPDATE
 * @param rest the tokens after the name. One in quotes keeps the first
 */
public record UdqRecord(String verb, String name, List<String> rest) {
  private static final Pattern TOKEN =
      Pattern.compile("(['\"])(.*?)\\1|[\\d.]+[eEdD][-+]?\\d+|[\\w.]+|\\S");

  public static List<UdqRecord> allOf(ScheduleKeyword keyword) {
    List<UdqRecord> records = new ArrayList<>();
    List<String> tokens = new ArrayList<>();
    for (String line : keyword.original().orElseThrow().text().lines().skip(1).toList()) {
      String data = line.replaceFirst("--.*", "");
      int slash = data.lastIndexOf('/');
      TOKEN
          .matcher(slash < 0 ? data : data.substring(0, slash))
          .results()
          .forEach(
              token ->
                  tokens.add(
                      token.group(1) == null ? token.group() : "'" + token.group(2).strip()));
      if (slash >= 0 && tokens.isEmpty()) {
        break;
      } else if (slash >= 0 && tokens.size() < 3) {
        throw keyword
            .location()
            .error(
                "UDQ: the record '"
                    + String.join(" ", tokens)
                    + "' is too short. Give its action, a name and a value.");
      } else if (slash >= 0) {
        records.add(
            new UdqRecord(
                word(tokens.get(0)),
                word(tokens.get(1)),
                List.copyOf(tokens.subList(2, tokens.size()))));
        tokens.clear();
      }
    }
    return records;
  }

  static String word(String token) {
    return token.replaceFirst("^'", "").toUpperCase(Locale.ROOT);
  }
}
