package welltree.tests.generated;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a generated deck is made of. Each feature draws its values apart from the others, so it
 * keeps them when another is left out.
 *
 * @param basis the base deck, its units and its fluids
 * @param planned whether a {@link RandomPlan} changes its wells
 */
public record Recipe(
    long seed, List<DeckFeature> basis, List<DeckFeature> features, boolean planned) {
  /** In the order in which they apply. */
  public static final List<DeckFeature> CATALOGUE =
      Stream.of("grid", "rock-and-fluids", "wells", "groups")
          .flatMap(file -> DeckFeature.of(file).stream())
          .toList();

  /** What a recipe must have for Flow to depart from ECLIPSE's rule. */
  public static final List<DeckFeature> DIFFERENCES = DeckFeature.of("differences");

  private static final List<List<DeckFeature>> BASES =
      Stream.of("base", "units", "fluids").map(DeckFeature::of).toList();

  /** The chance of a feature; and of one that builds on another, if that was drawn. */
  private static final double CHANCE = 0.05;

  private static final double CHANCE_OF_SEQUEL = 0.35;
  private static final double CHANCE_OF_DIFFERENCE = 0.008;
  private static final double CHANCE_OF_PLAN = 0.25;

  /** Deck lines end at 132 columns. */
  private static final Pattern LONG_LINE = Pattern.compile("(?m)(?=.{121})(.{1,110}) ");

  public static Recipe of(long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    List<DeckFeature> basis =
        BASES.stream().map(kind -> kind.get(random.nextInt(kind.size()))).toList();
    Recipe recipe = new Recipe(seed, basis, List.of(), random.nextDouble() < CHANCE_OF_PLAN);
    for (DeckFeature feature : CATALOGUE) {

      Recipe larger = recipe.with(Stream.concat(recipe.features.stream(), Stream.of(feature)));
      double chance =
          larger.hasListedDifference() && !recipe.hasListedDifference()
              ? CHANCE_OF_DIFFERENCE
              : feature.fitsAfter(basis) ? CHANCE : CHANCE_OF_SEQUEL;
      if (randomFor(seed, feature.name()).nextDouble() < chance && larger.isValid()) {
        recipe = larger;
      }
    }
    return recipe;
  }

  boolean hasListedDifference() {
    return DIFFERENCES.stream().anyMatch(difference -> difference.fitsAfter(all()));
  }

  /**
   * Each valid recipe that has one thing fewer. A listed difference goes first, lest it hide a
   * fault.
   */
  List<Recipe> simpler() {
    Stream<Recipe> unplanned =
        Stream.of(new Recipe(seed, basis, features, false)).filter(it -> planned);
    Stream<Recipe> smaller =
        features.stream().map(gone -> with(features.stream().filter(kept -> !kept.equals(gone))));
    return Stream.concat(unplanned, smaller)
        .filter(Recipe::isValid)
        .sorted(comparing(Recipe::hasListedDifference))
        .toList();
  }

  /** The text of the deck. */
  public String deck() {
    Map<String, String> filled = new HashMap<>();
    filled.put("pillars", pillars("@m"));
    filled.put("pillars-in-metres", pillars(""));
    String text = UnitTags.convert(part("deck", filled), part("units", filled).equals("FIELD"));
    // A keyword must begin in the first column.
    String tidy = text.replaceAll("(?m)^ +(?=[A-Z][A-Z0-9-]*$)", "").replaceAll("\\n\\s*\\n", "\n");
    return "-- "
        + LONG_LINE.matcher(this + "").replaceAll("$1\n-- ")
        + "\n"
        + LONG_LINE.matcher(tidy).replaceAll("$1\n ")
        + "\n";
  }

  RandomGenerator random(String purpose) {
    return randomFor(seed, purpose);
  }

  private static RandomGenerator randomFor(long seed, String purpose) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + purpose.hashCode());
  }

  private Recipe with(Stream<DeckFeature> others) {
    return new Recipe(seed, basis, others.toList(), planned);
  }

  private List<DeckFeature> all() {
    return Stream.concat(basis.stream(), features.stream()).toList();
  }

  private boolean isValid() {
    return IntStream.range(0, features.size())
        .allMatch(
            at ->
                features.get(at).fitsAfter(all().subList(0, basis.size() + at))
                    && features.stream().limit(at).noneMatch(features.get(at)::replacesSamePartAs));
  }

  private String part(String name, Map<String, String> filled) {
    String text = filled.get(name);
    if (text != null) {
      return text;
    }
    text = "";
    for (DeckFeature feature : all()) {
      Template template =
          new Template(
              random(feature.name() + name),
              other -> part(other, filled),
              other -> has(other) || !part(other, filled).isEmpty());
      for (DeckFeature.Part part : feature.parts()) {
        if (part.name().equals(name)) {
          text = ((part.adds() ? text + "\n" : "") + template.fill(part.template())).strip();
        }
      }
    }
    filled.put(name, text);
    return text;
  }

  /** Whether its fluids or a feature give this trait. */
  boolean has(String trait) {
    return all().stream().anyMatch(feature -> feature.traits().contains(trait));
  }

  /** COORD for upright pillars 80 m apart. */
  private static String pillars(String unit) {
    return IntStream.range(0, 7 * 6)
        .mapToObj(
            at ->
                "%2$d%1$s %3$d%1$s 1990%1$s %2$d%1$s %3$d%1$s 2040%1$s"
                    .formatted(unit, at % 7 * 80, at / 7 * 80))
        .collect(joining("\n "));
  }

  @Override
  public String toString() {
    return "seed "
        + seed
        + ": "
        + all().stream().skip(1).map(DeckFeature::name).collect(joining(", "))
        + (planned ? ", a plan" : "");
  }
}
