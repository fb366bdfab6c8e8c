package welltree.engine.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import welltree.engine.decision.SearchSpace;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Footprint;
import welltree.engine.optimize.HillClimber;
import welltree.engine.optimize.Optimizer;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Proposal;
import welltree.engine.optimize.Relocation;
import welltree.engine.select.Candidate;
import welltree.engine.select.Selection;
import welltree.engine.study.Study;

/**
 * Seeks a plan for each {@link Setback} of a plan. A track first moves the displaced wells, and
 * then lets the other wells and the controls follow. The in-place tracks go first. Those that may
 * move every well begin later, from the best that is known by then.
 */
final class FallbackSearch implements Strategy {

  private static final int ITERATIONS_AT_LEAST = 6;

  /**
   * A fallback is mostly the place of one well, which a wide sample finds as well as a long climb.
   */
  private static final int FEWEST_ROUNDS = 2;

  /** Each plan takes a verification, so a second one for a well must gain this share of the NPV. */
  private static final double WORTH_A_SECOND_PLAN = 0.002;

  private final Assignment assignment;
  private final SearchSpace layouts;

  /** One for each track, those that are in place first. */
  private final List<Setback> setbacks = new ArrayList<>();

  private final int inPlace;

  FallbackSearch(Assignment assignment, SearchSpace layouts, Footprint footprint) {
    this.layouts = layouts;
    this.assignment = assignment;
    Study study = assignment.study();
    Design plan = assignment.task().start();
    List<String> only = assignment.task().inPlaceOnly();
    List<WellPlan> wells = study.movable(plan);
    wells.stream()
        .filter(well -> only.isEmpty() || only.contains(well.name()))
        .forEach(well -> Setback.inPlace(well, plan, study, footprint).ifPresent(setbacks::add));
    this.inPlace = setbacks.size();
    wells.stream()
        .filter(
            well -> only.isEmpty() && !study.drilling().drilledBefore(well.name(), plan).isEmpty())
        .forEach(well -> Setback.foreseen(well, plan, study, footprint).ifPresent(setbacks::add));
  }

  @Override
  public List<Track> tracks() {
    List<Design> finds = assignment.otherStarts();
    return setbacks.stream()
        .limit(finds.isEmpty() && inPlace > 0 ? inPlace : setbacks.size())
        .map(setback -> track(setback, finds))
        .toList();
  }

  @Override
  public List<Track> newTracks(Progress progress, Outlook outlook) {
    if (outlook.spent() < Relocation.FOLLOWING_FROM) {
      return List.of();
    }
    List<Design> known = finds(progress).stream().map(Candidate::design).toList();
    return setbacks.stream()
        .skip(progress.tracks().size())
        .map(setback -> track(setback, known).opened())
        .toList();
  }

  /** Those that have stalled wait for the others. */
  @Override
  public List<Integer> due(Progress progress, Outlook outlook) {
    List<Integer> all = Strategy.super.due(progress, outlook);
    List<Integer> climbing =
        all.stream()
            .filter(track -> !progress.tracks().get(track).optimizer().hasStalled())
            .toList();
    return climbing.isEmpty() ? all : climbing;
  }

  @Override
  public boolean followsSurvey() {
    return assignment.screenings() > 0;
  }

  @Override
  public List<Candidate> finds(Progress survey) {
    return survey.tracks().stream()
        .flatMap(track -> track.best().stream())
        .sorted(Candidate.BEST_FIRST)
        .toList();
  }

  @Override
  public boolean owns(List<Track> tracks) {
    return tracks.size() <= setbacks.size()
        && IntStream.range(0, tracks.size())
            .allMatch(
                track ->
                    tracks.get(track).optimizer() instanceof HillClimber climber
                        && climber.ascent().best().dimension()
                            == space(track).encode(space(track).start()).dimension());
  }

  @Override
  public Optimizer optimizerAt(int track, Point start, int iterations) {
    return optimizer(setbacks.get(track), start);
  }

  @Override
  public SearchSpace space(int track) {
    return setbacks.get(track).space();
  }

  @Override
  public int lookahead() {
    return assignment.lookahead(FEWEST_ROUNDS);
  }

  @Override
  public boolean mayDeliver(Proposal proposal) {
    return true;
  }

  /** The best for each setback, unless a plan that is chosen already serves nearly as well. */
  @Override
  public Selection select(List<Candidate> candidates) {
    Set<Candidate> chosen = new HashSet<>();
    for (int track = 0; track < setbacks.size(); track++) {
      Setback setback = setbacks.get(track);
      double margin = track < inPlace ? 0 : WORTH_A_SECOND_PLAN;
      candidates.stream()
          .filter(plan -> setback.allows(plan.design()))
          .findFirst()
          .filter(
              best ->
                  chosen.stream()
                      .noneMatch(
                          other ->
                              setback.allows(other.design())
                                  && other.score()
                                      >= best.score() - margin * Math.abs(best.score())))
          .ifPresent(chosen::add);
    }
    return Selection.ofAll(
        candidates.stream().filter(chosen::contains).toList(), layouts::distance);
  }

  /** From the first of the known designs that serves. */
  private Track track(Setback setback, List<Design> known) {
    SearchSpace space = setback.space();
    Design start = known.stream().filter(setback::allows).findFirst().orElse(space.start());
    return Track.of(null, optimizer(setback, space.encode(start)), 1);
  }

  private Optimizer optimizer(Setback setback, Point start) {
    int affordable = assignment.designs() / setbacks.size() / ITERATIONS_AT_LEAST;
    int batch = Math.max(1, Math.min(Relocation.Settings.DEFAULT.batch(), affordable));
    return new Relocation.Settings(batch).moving(setback.displaced(), start);
  }
}
