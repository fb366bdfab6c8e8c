package welltree.files.study;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import welltree.bridge.model.Reservoir;
import welltree.engine.economics.Economics;
import welltree.engine.input.BadInputException;
import welltree.engine.risk.Aims;
import welltree.engine.risk.Goal;
import welltree.engine.risk.Limit;
import welltree.engine.risk.Measure;
import welltree.engine.units.Currencies;
import welltree.engine.units.Dimension;
import welltree.engine.units.UnitSystem;
import welltree.files.document.DocumentNode;
import welltree.files.text.DeckUnits;

/** Reads {@code objective} and {@code constraints.limits}. */
final class AimsSection {
  private static final List<String> MEASURES =
      Stream.of(Measure.values()).map(Measure::key).toList();

  /** Those that are worth having the most of, whatever they cost. */
  private static final List<String> PLAIN_GOALS =
      Stream.of(Measure.NPV, Measure.OIL, Measure.GAS).map(Measure::key).toList();

  /** A sum of money, and the unit that it is for. */
  private static final Pattern WEIGHT =
      Pattern.compile("(?i)(.+?)(?:/| per )\\s*\\(?(.+?)\\)?\\s*");

  static final List<StudyKeys.Key> KEYS =
      List.of(
          new StudyKeys.Key("objective", ValueShape.words(PLAIN_GOALS)),
          new StudyKeys.Key("objective[].of", ValueShape.words(MEASURES)),
          new StudyKeys.Key("objective[].weight", ValueShape.QUANTITY.or(ValueShape.NUMBER)),
          new StudyKeys.Key("constraints.limits[].of", ValueShape.words(MEASURES)),
          new StudyKeys.Key("constraints.limits[].min", ValueShape.QUANTITY),
          new StudyKeys.Key("constraints.limits[].max", ValueShape.QUANTITY));

  private final boolean hasGas;
  private final String currency;

  private AimsSection(Reservoir reservoir, Economics economics) {
    hasGas = reservoir.deck().declares("GAS");
    currency = economics.currency();
  }

  static Aims read(
      DocumentNode root, Reservoir reservoir, Economics economics, List<String> newWells) {
    AimsSection section = new AimsSection(reservoir, economics);
    return new Aims(
        root.get("objective").optional(section::goal).orElse(Goal.NPV),
        root.get("constraints").get("limits").items().stream().map(section::limit).toList(),
        newWells);
  }

  private Goal goal(DocumentNode objective) {
    if (!objective.isList() && !objective.hasKeys()) {
      objective.oneOf(PLAIN_GOALS);
      return Goal.most(measure(objective));
    }
    List<Goal.Term> terms = objective.items().stream().map(this::term).toList();
    objective.require(
        terms.stream().anyMatch(term -> term.weight() != 0),
        "npv, oil, gas, or a list with a weight other than zero");
    return new Goal(terms, Measure.NPV);
  }

  private Goal.Term term(DocumentNode entry) {
    Measure measure = measure(entry.get("of").required("npv"));
    DocumentNode weight = entry.get("weight");
    return new Goal.Term(
        measure,
        measure == Measure.NPV
            ? weight.optional(DocumentNode::number).orElse(1.0)
            : moneyForEach(weight, measure),
        entry.remark(""));
  }

  /** For each SI unit of the measure. */
  private double moneyForEach(DocumentNode weight, Measure measure) {
    String example = "-5 " + currency + "/" + new DeckUnits(UnitSystem.METRIC).unitOf(measure);
    Matcher parts = WEIGHT.matcher(weight.required(example).text());
    if (weight.text().strip().equals("0")) {
      return 0;
    }
    weight.require(parts.matches(), "a sum of money for each unit, as in " + example);
    requireCurrency(weight, parts.group(1));
    try {
      return Dimension.MONEY.parse(parts.group(1))
          / measure.dimension().parse("1 " + parts.group(2));
    } catch (BadInputException e) {
      throw new BadInputException(
          weight.remark(e.getMessage() + " A weight looks like " + example + "."), e);
    }
  }

  private Limit limit(DocumentNode entry) {
    Measure measure = measure(entry.get("of").required("pressure"));
    Double min = entry.get("min").optional(node -> bound(node, measure)).orElse(null);
    Double max = entry.get("max").optional(node -> bound(node, measure)).orElse(null);
    if (min == null && max == null) {
      throw entry.error("This limits nothing. Give it a min, a max or both.");
    }
    if (min != null && max != null) {
      entry.get("max").require(max > min, "more than the min");
    }
    return new Limit(measure, min, max, entry.remark(""));
  }

  private double bound(DocumentNode node, Measure measure) {
    if (measure != Measure.NPV) {
      return Values.positive(node, measure.dimension());
    }
    requireCurrency(node, node.text());
    return node.quantity(Dimension.MONEY);
  }

  private Measure measure(DocumentNode node) {
    Measure measure = Measure.named(node.oneOf(MEASURES));
    if (measure.isOfGas() && !hasGas) {
      throw node.error("The deck has no gas, so no simulator can report " + measure.words() + ".");
    }
    return measure;
  }

  private void requireCurrency(DocumentNode node, String sum) {
    String own = Currencies.in(sum).orElse(currency);
    if (!own.equals(currency)) {
      throw node.error(
          "This is in %s, and a study has one currency. Convert it to %s, as the prices are."
              .formatted(own, currency));
    }
  }
}
