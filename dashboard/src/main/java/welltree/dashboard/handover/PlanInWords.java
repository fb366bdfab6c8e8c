package welltree.dashboard.handover;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.dashboard.handover.PlanTimeline.Period;
import welltree.dashboard.handover.PlanTimeline.Row;
import welltree.dashboard.handover.PlanTimeline.State;
import welltree.engine.decision.Decisions;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.economics.Economics;
import welltree.engine.field.Conversion;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.simulation.Schedule;
import welltree.engine.study.Study;
import welltree.files.text.DeckUnits;
import welltree.files.text.Formats;

/** What a plan does to the field, as sentences for someone who does not read its tables. */
public final class PlanInWords {
  /** Of one zone or group. The timeline has the rest. */
  private static final int MOST_CHANGES = 4;

  private final Study study;
  private final Design design;
  private final PlanTimeline timeline;
  private final Economics economics;

  private PlanInWords(Study study, Design design, PlanTimeline timeline) {
    this.study = study;
    this.design = design;
    this.timeline = timeline;
    this.economics = study.economicsOf(design);
  }

  /** {@code timeline} is the design's. */
  public static List<String> of(Study study, Design design, PlanTimeline timeline) {
    PlanInWords words = new PlanInWords(study, design, timeline);
    return Stream.of(
            words.drilling(),
            words.undrilled(),
            words.recompletions(),
            words.conversions(),
            words.changes(),
            words.targets(),
            words.waterCuts())
        .flatMap(sentences -> sentences)
        .toList();
  }

  private Stream<String> drilling() {
    return design.wells().stream()
        .filter(this::isToBeDrilled)
        .sorted(comparing(WellPlan::order, nullsFirst(naturalOrder())))
        .map(this::drill);
  }

  /** Not a well that the field has already, or that the deck drills anyway. */
  private boolean isToBeDrilled(WellPlan plan) {
    Well well = study.well(plan.name());
    if (plan.order() != null
        || economics.wellCost(plan.name()) > 0
        || study.aims().newWells().contains(plan.name())) {
      return true;
    }
    return study.schedule().keepsDeck()
        ? !well.siting().inDeck().contains(plan.placement())
        : well.movable()
            || (study.schedule().start() == Schedule.Start.INITIAL_STATE
                && study.aims().newWells().isEmpty());
  }

  private String drill(WellPlan plan) {
    Well well = study.well(plan.name());
    Role role = well.hasEitherRole() && plan.converted() != null ? Role.INJECTOR : well.role();
    String where =
        plan.placement()
            .path()
            .map(
                path ->
                    "with a completed section of "
                        + new DeckUnits(study.units())
                            .length(
                                Math.rint(path.course().length() / study.units().length())
                                    * study.units().length()))
            .orElse("in column " + plan.column());
    String when =
        study.drilling().schedule(design.drillingOrder()).stream()
            .filter(job -> job.well().equals(plan.name()))
            .map(
                job ->
                    ", from "
                        + study.drilling().dateAt(job.start())
                        + " to "
                        + study.drilling().dateAt(job.end()))
            .collect(joining());
    return "Drill %s %s %s%s%s."
        .formatted(
            role.name().toLowerCase(Locale.ROOT),
            plan.name(),
            where,
            when,
            price(economics.wellCost(plan.name())));
  }

  private Stream<String> undrilled() {
    return sentence(
        "Do not drill %s.",
        study.wells().stream().map(Well::name).filter(well -> design.well(well).isEmpty()));
  }

  private Stream<String> recompletions() {
    return design.wells().stream()
        .map(plan -> study.well(plan.name()))
        .filter(well -> !well.zoning().layers().isEmpty())
        .map(
            well ->
                "Recomplete %s in layers %s."
                    .formatted(
                        well.name(),
                        well.zoning().layers().stream()
                            .map(String::valueOf)
                            .collect(joining(", "))));
  }

  private Stream<String> conversions() {
    List<String> sentences = new ArrayList<>();
    for (WellPlan plan : design.wells()) {
      Conversion conversion = study.well(plan.name()).conversion();
      if (conversion != null && !conversion.atDrilling()) {
        timeline.rows().stream()
            .filter(row -> row.subject().equals(plan.name()) && row.what().isEmpty())
            .flatMap(row -> row.periods().stream())
            .filter(period -> period.state() == State.SHUT || period.state() == State.INJECTOR)
            .findFirst()
            .ifPresent(
                period ->
                    sentences.add(
                        "Convert %s to an injector on %s%s."
                            .formatted(plan.name(), period.starts(), price(conversion.cost()))));
      }
    }
    return sentences.stream();
  }

  /** Of zones, turns and groups' targets. */
  private Stream<String> changes() {
    return timeline.rows().stream()
        .filter(row -> !row.what().isEmpty())
        .flatMap(row -> change(row).stream());
  }

  private static Optional<String> change(Row row) {
    List<Period> changes =
        row.periods()
            .subList(row.periods().get(0).state() == row.usual() ? 1 : 0, row.periods().size());
    String first =
        changes.stream()
            .limit(MOST_CHANGES)
            .map(period -> period.words() + " from " + period.starts())
            .collect(joining("; "));
    String rest =
        changes.size() > MOST_CHANGES
            ? "; and " + Formats.count(changes.size() - MOST_CHANGES, "later change")
            : "";
    return changes.isEmpty()
        ? Optional.empty()
        : Optional.of(row.subject() + ", " + row.what() + ": " + first + rest + ".");
  }

  private Stream<String> targets() {
    Design base = study.baseCase();
    String most = Decisions.contrast(design.withControlsOf(base), design, study);
    return sentence(
        "Run %s at other rates or pressures than in the base case"
            + (most.isEmpty() ? "." : ", above all with " + most.replace("%", "%%") + "."),
        design.wells().stream()
            .filter(
                plan ->
                    base.well(plan.name())
                        .filter(
                            usual ->
                                !settings(usual).equals(settings(plan))
                                    || !plan.interventions().injection().isEmpty())
                        .isPresent())
            .map(WellPlan::name));
  }

  /** As numbers, since a search turns the deck's own values into such. */
  private List<Double> settings(WellPlan plan) {
    Well well = study.well(plan.name());
    return IntStream.range(0, well.hasControl() ? plan.controls().size() : 0)
        .mapToObj(step -> plan.ownSetting(step, well))
        .toList();
  }

  private Stream<String> waterCuts() {
    return sentence(
        "Shut producers at these water cuts: %s.",
        design.wells().stream()
            .flatMap(
                plan ->
                    Stream.ofNullable(plan.values().get(Study.MAX_WATER_CUT))
                        .map(cut -> plan.name() + " " + Formats.decimal(100 * cut) + "%")));
  }

  private String price(double cost) {
    return cost > 0 ? ", for " + Formats.money(cost, economics.currency()) : "";
  }

  private static Stream<String> sentence(String pattern, Stream<String> items) {
    return items.reduce((first, next) -> first + ", " + next).map(pattern::formatted).stream();
  }
}
