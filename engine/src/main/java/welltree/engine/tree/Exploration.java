package welltree.engine.tree;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.decision.StartingLayout;
import welltree.engine.decision.Violations;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Footprint;
import welltree.engine.input.BadInputException;
import welltree.engine.study.Level;
import welltree.engine.study.Study;

/**
 * One pass through a study's levels: the study's own, or one that a user asked for later.
 *
 * @param study the settings that it runs under, restrictions and overrides included
 * @param firstLevel the index of the level that it starts at
 * @param request what was asked; null for the study's own exploration
 * @param startIsAChoice whether the user gave {@code start}, although the base case would have done
 * @param warnings what the user was told of its settings, which bears on what its NPVs mean
 * @param otherStarts {@code start} with the layouts of other plans, which its first branch tries
 *     too
 */
public record Exploration(
    Study study,
    int firstLevel,
    Design start,
    @Nullable Request request,
    boolean startIsAChoice,
    List<String> warnings,
    List<Design> otherStarts) {

  /**
   * What a user asked for.
   *
   * @param from the solution that it grows from; null for the base case
   * @param asked the request in the user's words
   * @param overrides the study-file overrides that it runs under, the inherited ones first
   */
  public record Request(
      @Nullable String from, String asked, List<String> overrides, Restrictions restrictions) {
    public Request {
      overrides = List.copyOf(overrides);
    }
  }

  public Exploration {
    warnings = List.copyOf(warnings);
    otherStarts = List.copyOf(otherStarts);
  }

  public Exploration(Study study, int firstLevel, Design start, @Nullable Request request) {
    this(study, firstLevel, start, request, false, List.of(), List.of());
  }

  /** With these as the realizations of its search, unless it has its own. */
  public Exploration searching(List<Integer> realizations) {
    return new Exploration(
        study.with(study.ensemble().choosing(realizations)),
        firstLevel,
        start,
        request,
        startIsAChoice,
        warnings,
        otherStarts);
  }

  public Exploration withWarnings(List<String> told) {
    return new Exploration(study, firstLevel, start, request, startIsAChoice, told, otherStarts);
  }

  /** With the layouts of these designs as further starts, if it begins by placing wells. */
  public Exploration alsoFrom(List<Design> others, Footprint footprint) {
    List<Design> layouts =
        others.stream()
            .filter(unused -> study.levels().get(firstLevel).searches(Level.Variables.PLACEMENT))
            .map(
                other ->
                    start.editing(
                        other.wells().stream().collect(toMap(WellPlan::name, WellPlan::placement)),
                        WellPlan::at))
            .flatMap(layout -> StartingLayout.repaired(layout, study, footprint).stream())
            .filter(layout -> !layout.equals(start))
            .distinct()
            .toList();
    return new Exploration(study, firstLevel, start, request, startIsAChoice, warnings, layouts);
  }

  /** Of a what-if, with further overrides that leave its study as it is. */
  public Exploration alsoOverriding(List<String> more) {
    Request own = requireNonNull(request);
    Request longer =
        new Request(
            own.from(),
            own.asked(),
            Stream.concat(own.overrides().stream(), more.stream()).toList(),
            own.restrictions());
    return new Exploration(study, firstLevel, start, longer, startIsAChoice, warnings, otherStarts);
  }

  /**
   * The study's own exploration, from its base case.
   *
   * @throws BadInputException if it could not deliver a design that respects the constraints
   */
  public static Exploration of(Study study, Footprint footprint) {
    return of(study, study.baseCase(), footprint);
  }

  /** Likewise, but its search starts from this design. Gains are still over the base case. */
  public static Exploration of(Study study, Design from, Footprint footprint) {
    boolean placesFirst = study.levels().get(0).optimize() == Level.Variables.PLACEMENT;
    Design wanted = study.searchStart(from);
    Design start = placesFirst ? StartingLayout.repair(wanted, study, footprint) : wanted;
    Violations.requireNone(start, study, footprint);
    boolean isAChoice =
        !from.equals(study.baseCase())
            && Violations.of(study.searchStart(study.baseCase()), study, footprint).isEmpty();
    return new Exploration(study, 0, start, null, isAChoice, List.of(), List.of());
  }

  /** Whether the base case is an answer to it: nothing was asked of it, and no well had to move. */
  public boolean mayKeepTheBaseCase() {
    return request == null && (startIsAChoice || start.equals(study.searchStart(study.baseCase())));
  }

  public Restrictions restrictions() {
    return request == null ? Restrictions.NONE : request.restrictions();
  }

  public List<String> overrides() {
    return request == null ? List.of() : request.overrides();
  }
}
