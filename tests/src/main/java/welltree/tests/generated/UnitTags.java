package welltree.tests.generated;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.regex.Pattern;

/** Converts a template's METRIC values, by factors that owe nothing to the code under test. */
final class UnitTags {
  private static final double FEET = 1 / 0.3048;
  private static final double PSI = 14.503773773;
  private static final double BARRELS = 6.28981077;
  private static final double MSCF = 0.0353146667;
  private static final double CUBIC_FEET = FEET * FEET * FEET;
  private static final double POUNDS_PER_CUBIC_FOOT = 0.0624279606;

  private static final Map<String, Double> TO_FIELD =
      Map.ofEntries(
          Map.entry("m", FEET),
          Map.entry("m2", FEET * FEET),
          Map.entry("bar", PSI),
          Map.entry("/bar", 1 / PSI),
          Map.entry("m3", BARRELS),
          Map.entry("rm3", BARRELS),
          Map.entry("gas", MSCF),
          Map.entry("gor", MSCF / BARRELS),
          Map.entry("ogr", BARRELS / MSCF),
          Map.entry("bg", BARRELS / MSCF),
          Map.entry("kg", POUNDS_PER_CUBIC_FOOT),
          Map.entry("cf", BARRELS / PSI),
          Map.entry("icd", PSI / CUBIC_FEET / CUBIC_FEET),
          Map.entry("aicd", PSI / CUBIC_FEET / CUBIC_FEET / POUNDS_PER_CUBIC_FOOT));

  private static final Pattern VALUE = Pattern.compile("(-?[\\d.]+)@(/?\\w+)");

  private UnitTags() {}

  static String convert(String text, boolean field) {
    return Template.replace(
        VALUE,
        text,
        value ->
            Template.shortly(
                Double.parseDouble(value.group(1))
                    * (field ? requireNonNull(TO_FIELD.get(value.group(2))) : 1)));
  }
}
