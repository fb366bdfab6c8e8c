package welltree.dashboard.handover;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.drilling.Drilling;
import welltree.engine.drilling.Rig;
import welltree.engine.economics.CashItem;
import welltree.engine.field.Conversion;
import welltree.engine.field.Well;
import welltree.engine.study.Study;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;
import welltree.files.text.DeckUnits;
import welltree.files.text.Formats;
import welltree.files.text.Terms;

/**
 * All that a study takes as given when it values a plan, in words.
 *
 * @param economics the prices, the costs and the accounts
 * @param work what drilling and working over each well costs and takes
 * @param constraints empty if there are none
 */
public record Assumptions(List<String> economics, List<String> work, String constraints) {

  public static Assumptions of(Study study) {
    List<List<String>> spellings =
        systems(study)
            .map(units -> new Terms(study, new DeckUnits(units)).economicTerms())
            .toList();
    return new Assumptions(
        IntStream.range(0, spellings.get(0).size())
            .mapToObj(
                term ->
                    spellings.stream()
                        .map(terms -> terms.get(term))
                        .min(comparingInt(String::length))
                        .orElseThrow())
            .toList(),
        Stream.concat(ofWells(study), ofRigs(study)).toList(),
        Stream.of(new Terms(study).constraints().split(", "))
            .filter(term -> !term.equals("0 areas to avoid"))
            .collect(joining(", ")));
  }

  /** Those in which the price of oil was given. */
  static UnitSystem unitsOfOil(Study study) {
    double price = study.economics().price(CashItem.OIL).initial();
    return systems(study)
        .min(comparingInt(units -> new DeckUnits(units).liquidPrice(price, "").length()))
        .orElseThrow();
  }

  /**
   * Oil is priced by the barrel even in metric fields. The units that were typed give round sums.
   */
  private static Stream<UnitSystem> systems(Study study) {
    return Stream.of(study.units(), UnitSystem.FIELD, UnitSystem.METRIC);
  }

  /** Wells that share a term share its phrase. */
  private static Stream<String> ofWells(Study study) {
    Map<String, List<String>> wellsByTerm = new LinkedHashMap<>();
    for (Well well : study.wells()) {
      terms(well, study)
          .forEach(
              term ->
                  wellsByTerm.computeIfAbsent(term, first -> new ArrayList<>()).add(well.name()));
    }
    return wellsByTerm.entrySet().stream()
        .map(term -> String.join(", ", term.getValue()) + ": " + term.getKey());
  }

  private static List<String> terms(Well well, Study study) {
    String currency = study.economics().currency();
    List<String> terms = new ArrayList<>();
    double cost = study.economics().wellCost(well.name());
    if (cost > 0) {
      terms.add(Formats.money(cost, currency) + " for a well");
    }
    study
        .drilling()
        .well(well.name())
        .ifPresent(job -> terms.add(DeckUnits.days(job.seconds()) + " to drill"));
    if (well.zoning().cost() > 0) {
      terms.add(Formats.money(well.zoning().cost(), currency) + " to perforate a zone");
    }
    Conversion conversion = well.conversion();
    if (conversion != null) {
      terms.add(
          Formats.money(conversion.cost(), currency)
              + " and "
              + DeckUnits.days(conversion.downtime())
              + " to convert");
    }
    if (well.maxWaterCut() != null && !well.variables().containsKey(Study.MAX_WATER_CUT)) {
      terms.add("shut at a water cut of " + DeckUnits.percent(well.maxWaterCut()));
    }
    return terms;
  }

  private static Stream<String> ofRigs(Study study) {
    Drilling drilling = study.drilling();
    List<String> terms = new ArrayList<>();
    if (!drilling.rigs().isEmpty()) {
      terms.add(
          Formats.count(drilling.rigs().size(), "rig")
              + (drilling.moveSeconds() > 0
                  ? ", with " + DeckUnits.days(drilling.moveSeconds()) + " between wells"
                  : ""));
    }
    for (Rig rig : drilling.rigs()) {
      rig.unavailable().stream()
          .filter(away -> away.max() > 0 && away.min() < study.schedule().horizon())
          .forEach(
              away ->
                  terms.add(
                      "%s is away from %s to %s"
                          .formatted(
                              rig.name(),
                              drilling.dateAt(Math.max(0, away.min())),
                              drilling.dateAt(Math.min(away.max(), study.schedule().horizon())))));
    }
    if (drilling.paths().turnRadius() > 0) {
      double stand = study.units() == UnitSystem.METRIC ? 30 : 100 * Units.FOOT;
      terms.add(
          "doglegs of at most %s° in %s"
              .formatted(
                  Formats.decimal(Math.toDegrees(stand / drilling.paths().turnRadius())),
                  new DeckUnits(study.units()).length(stand)));
    }
    return terms.stream();
  }
}
