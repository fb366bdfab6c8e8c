package welltree.files.study;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import welltree.engine.input.BadInputException;

/** The keys of a study file that a what-if can set. */
public final class WhatIfKeys {
  private static final List<String> PARTS =
      List.of(
          "economics",
          "levels",
          "cycles",
          "selection",
          "constraints",
          "seed",
          "simulator.timeout",
          "simulator.retries",
          "simulator.verify-budget");

  private static final Pattern OVERRIDE =
      Pattern.compile(
          "(?is)\\s*(" + PARTS.stream().map(Pattern::quote).collect(joining("|")) + ")\\s*[.=].*");

  /** The manual's words on each, by its path. That of a key in a list leads to the first item. */
  public static final Map<String, String> DESCRIBED = described();

  private WhatIfKeys() {}

  /** Refuses a {@code PATH=VALUE} for any other key. */
  public static void require(String override) {
    if (!OVERRIDE.matcher(override).matches()) {
      throw new BadInputException(
          "--set %s: a branch can set %s and %s, as PATH=VALUE. For anything else, run a new study."
              .formatted(
                  override,
                  String.join(", ", PARTS.subList(0, PARTS.size() - 1)),
                  PARTS.get(PARTS.size() - 1)));
    }
  }

  private static Map<String, String> described() {
    Map<String, String> keys = new TreeMap<>();
    StudySchema.descriptions()
        .forEach((key, meaning) -> keys.put(key.replace("[]", ".0"), meaning));
    keys.keySet().removeIf(path -> !OVERRIDE.matcher(path + "=").matches());
    return Collections.unmodifiableMap(keys);
  }
}
