package welltree.engine.units;

import static java.util.Map.entry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The size in SI of each unit, under each of its names in lower case. */
final class Spellings {
  static final Map<String, Double> LENGTHS =
      table(
          entry("m metre metres meter meters", 1.0),
          entry("km", 1e3),
          entry("cm", 1e-2),
          entry("mm", 1e-3),
          entry("ft foot feet", Units.FOOT),
          entry("in inch inches", Units.INCH));

  static final Map<String, Double> ANGLES = table(entry("deg degree degrees °", Math.PI / 180));

  /** Over which drillers measure a dogleg. */
  static final Map<String, Double> COURSE_LENGTHS =
      table(
          entry("m", 1.0),
          entry("10m", 10.0),
          entry("30m", 30.0),
          entry("100m", 100.0),
          entry("ft", Units.FOOT),
          entry("100ft", 100 * Units.FOOT));

  static final Map<String, Double> PRESSURES =
      table(
          entry("bar bars bara barsa", Units.BAR),
          entry("psi psia", Units.PSI),
          entry("pa", 1.0),
          entry("kpa", 1e3),
          entry("mpa", 1e6),
          entry("atm", Units.ATMOSPHERE));

  static final Map<String, Double> TIMES =
      table(
          entry("ms", 1e-3),
          entry("s sec secs second seconds", 1.0),
          entry("min mins minute minutes", 60.0),
          entry("h hr hrs hour hours", Units.HOUR),
          entry("d day days", Units.DAY),
          entry("week weeks", 7 * Units.DAY),
          entry("month months", Units.YEAR / 12),
          entry("y yr yrs year years", Units.YEAR));

  static final Map<String, Double> LIQUID_VOLUMES =
      table(entry("m3 sm3", 1.0), entry("stb bbl bbls b barrel barrels", Units.BARREL));

  static final Map<String, Double> RESERVOIR_VOLUMES =
      table(entry("m3 rm3", 1.0), entry("rb bbl bbls b barrel barrels", Units.BARREL));

  static final Map<String, Double> BARRELS_A_DAY =
      table(entry("bpd bwpd blpd stbd", Units.BARREL / Units.DAY));

  static final Map<String, Double> GAS_VOLUMES =
      table(
          entry("m3 sm3", 1.0),
          entry("ksm3", 1e3),
          entry("scf", Units.CUBIC_FOOT),
          entry("mscf mcf", 1e3 * Units.CUBIC_FOOT),
          entry("mmscf mmcf", 1e6 * Units.CUBIC_FOOT));

  /** MSTB is left out: to some it is a thousand barrels, and to others a million. */
  static final Map<String, Double> BULK_LIQUID =
      table(entry("mm3 msm3", 1e6), entry("mmstb mmbbl", 1e6 * Units.BARREL));

  static final Map<String, Double> BULK_GAS =
      table(entry("gm3 gsm3 bcm", 1e9), entry("bcf bscf", 1e9 * Units.CUBIC_FOOT));

  static final Map<String, Double> DOLLARS = table(entry("usd $ us$", 1.0));

  static final Map<String, Double> SUMS =
      table(
          entry("usd $ us$", 1.0),
          entry("kusd k$ $k usdk", 1e3),
          entry("musd $m usdm mmusd $mm millionusd $million usdmillion", 1e6));

  private Spellings() {}

  @SafeVarargs
  private static Map<String, Double> table(Map.Entry<String, Double>... units) {
    Map<String, Double> sizes = new HashMap<>();
    for (Map.Entry<String, Double> unit : units) {
      Arrays.stream(unit.getKey().split(" ")).forEach(name -> sizes.put(name, unit.getValue()));
    }
    return Map.copyOf(sizes);
  }
}
