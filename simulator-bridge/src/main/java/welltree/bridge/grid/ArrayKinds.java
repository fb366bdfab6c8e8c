package welltree.bridge.grid;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import welltree.bridge.deck.Names;

/** What is known about the arrays that have a value in each cell. */
final class ArrayKinds {
  private static final Set<String> MULTIPLIERS =
      Names.of("MULTPV MULTX MULTY MULTZ MULTX- MULTY- MULTZ-");
  private static final Set<String> ONE_BY_DEFAULT =
      Names.of("ACTNUM NTG SATNUM IMBNUM PVTNUM EQLNUM FIPNUM ROCKNUM MULTNUM FLUXNUM OPERNUM");
  private static final Set<String> SIZES = Names.of("DX DY DZ TOPS");
  private static final Set<String> ROCK = Names.of("PORO PERMX PERMY PERMZ");
  private static final Set<String> OTHERS =
      Names.of("PORV MINPVV PRESSURE SWAT SGAS SWATINIT RS RV PBUB PDEW");
  private static final Set<String> END_POINTS =
      Names.of("SWL SWCR SWU SGL SGCR SGU SOWCR SOGCR KRW KRO KRG KRWR KRORW KRORG KRGR PCW PCG");
  private static final Set<String> DECIDE_ACTIVITY =
      Names.of("ACTNUM PORO NTG MULTPV PORV MINPVV DX DY DZ");

  private ArrayKinds() {}

  static Set<String> names() {
    Set<String> names = new TreeSet<>(Names.of("TRANX TRANY TRANZ"));
    List.of(MULTIPLIERS, ONE_BY_DEFAULT, SIZES, ROCK, OTHERS, END_POINTS).forEach(names::addAll);
    END_POINTS.forEach(name -> names.add("I" + name));
    return names;
  }

  /** Whether the array is kept: by us, or as scratch space for OPERATE. */
  static boolean isKept(String name) {
    return defaultOf(name) == 1
        || SIZES.contains(name)
        || ROCK.contains(name)
        || OTHERS.contains(name)
        || isEndPoint(name)
        || name.matches("WORK\\d{1,2}");
  }

  /** Those of imbibition have an I before their name. */
  static boolean isEndPoint(String name) {
    return END_POINTS.contains(name.replaceFirst("^I", ""));
  }

  static double defaultOf(String name) {
    return isMultiplier(name) || ONE_BY_DEFAULT.contains(name) ? 1 : Double.NaN;
  }

  static boolean isMultiplier(String name) {
    return MULTIPLIERS.contains(name);
  }

  /** TRANX, TRANY and TRANZ, which a simulator computes before the deck changes them. */
  static boolean isTransmissibility(String name) {
    return name.matches("TRAN[XYZ]");
  }

  /** Whether a deck may give the upper layers alone. */
  static boolean mayStopEarly(String name) {
    return SIZES.contains(name) || isRock(name);
  }

  /** Porosity and permeability, for which the top layer stands in where they are not given. */
  static boolean isRock(String name) {
    return ROCK.contains(name);
  }

  static boolean decidesActivity(String name) {
    return DECIDE_ACTIVITY.contains(name);
  }

  /** Whether the array gives the cells' places or pores, which the end of GRID settles. */
  static boolean shapesPores(String name) {
    return SIZES.contains(name) || name.matches("PORO|NTG");
  }
}
