package welltree.files.results;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.decision.Decisions;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.rank.Baseline;
import welltree.engine.rank.Delivery;
import welltree.engine.rank.Ranking;
import welltree.engine.rank.Reliance;
import welltree.engine.risk.Goal;
import welltree.engine.search.Assignment;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.Study;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Exploration;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;
import welltree.files.study.DesignFile;
import welltree.files.text.Formats;
import welltree.persistence.query.Outturn;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.BaseCase;
import welltree.persistence.study.Failure;
import welltree.persistence.study.Infill;
import welltree.persistence.study.StudyState;

/** Values a study's state: gains, the best plan, and what the user should be warned of. */
public final class ResultsReader {
  private final StudyView view;
  private final StudyState state;
  private final Tree tree;
  private final Delivery delivery;
  private final Set<String> delivered;

  private ResultsReader(StudyView view) {
    this.view = view;
    this.state = view.state();
    this.tree = state.tree();
    this.delivery = state.delivery();
    this.delivered = delivery.plans();
  }

  /**
   * The results of a study that has been created.
   *
   * @param attended whether any process is working on it
   */
  public static StudyResults of(StudyView view, boolean attended) {
    return new ResultsReader(view).results(attended);
  }

  private StudyResults results(boolean attended) {
    Study study = state.study();
    SimulatorSpec verifier = study.simulators().verifier();
    Failure failure = state.activity().failure();
    Goal goal = study.aims().goal();
    StudyResults.Value base = base(study);
    List<StudyResults.Plan> plans =
        tree.branches().stream()
            .flatMap(this::plans)
            .sorted(comparing(StudyResults.Plan::id, Tree.ID_ORDER))
            .toList();
    List<StudyResults.Plan> rivals = plans.stream().filter(StudyResults.Plan::competes).toList();
    Ranking<StudyResults.Plan> ranking =
        Ranking.forTheBest(rivals, state.agenda().isDone(Tree.MAIN));
    if (base != null) {
      ranking =
          ranking.above(
              new Baseline(
                  base.aims().objective(),
                  base.aims().verifiedObjective(),
                  tree.exploration(Tree.MAIN).mayKeepTheBaseCase()
                      && base.aims().broken().isEmpty()));
    }
    Alternatives alternatives = new Alternatives(tree, rivals);

    return new StudyResults(
        StudyResults.FORMAT,
        study.name(),
        status(attended),
        failure == null ? null : failure.cause(),
        study.units().name(),
        study.economics().currency(),
        study.simulators().search().kind().label(),
        version(tree.revision()),
        verifier == null ? null : verifier.kind().label(),
        version(state.revisions().verifier()),
        goal.isPlain() ? goal.countedAs().key() : StudyResults.WEIGHTED,
        base,
        value(
            study,
            Infill.withoutNewWells(study),
            state.infill().searched(),
            state.infill().verified()),
        view.counts(),
        ranking.plans().stream().findFirst().map(StudyResults.Plan::id).orElse(null),
        plans,
        alternatives.fallbacks(ranking),
        alternatives.distances(),
        tree.explorationIds().stream().skip(1).map(this::request).toList(),
        warnings(base, plans, rivals),
        null);
  }

  private List<String> warnings(
      StudyResults.@Nullable Value base,
      List<StudyResults.Plan> plans,
      List<StudyResults.Plan> rivals) {
    List<String> warnings = new ArrayList<>();
    tree.explorations().stream()
        .flatMap(exploration -> exploration.warnings().stream())
        .distinct()
        .forEach(warnings::add);
    warnings.addAll(view.warnings());
    warnings.addAll(RevisionText.changes(state));
    warnings.addAll(RevisionText.outdatedPlans(tree));
    new TreeMap<>(state.verification().failures())
        .forEach(
            (subject, why) ->
                warnings.add(
                    subject
                        + " could not be verified; `welltree resume` tries again. "
                        + why.cause()));
    if (state.agenda().isAllDone() && state.verification().baseCase() != null) {
      long left =
          plans.stream().map(StudyResults.Plan::id).filter(state.verification()::awaits).count();
      if (left > 0) {
        warnings.add(
            "simulator.verify-budget left "
                + Formats.count(left, "plan")
                + " unverified. The best plan is chosen among the verified ones, if there are any.");
      }
    }
    SearchText search = new SearchText(view);
    warnings.addAll(search.warnings(base, rivals));
    warnings.addAll(DisagreementText.among(base, plans, rivals));
    // Last, so that the warnings of a study from an earlier release keep their places.
    search.missingFallbacks().ifPresent(warnings::add);
    warnings.addAll(search.answersThatChangeNothing());
    warnings.addAll(new LimitWarnings(view).all());
    new TreeMap<>(state.infill().failures())
        .forEach(
            (subject, why) ->
                warnings.add(
                    subject
                        + " could not be simulated to tell what the new wells add; `welltree resume` tries again. "
                        + why.cause()));
    return warnings;
  }

  private StudyResults.Status status(boolean attended) {
    return switch (state.activity().phase()) {
      case RUNNING -> attended ? StudyResults.Status.RUNNING : StudyResults.Status.INTERRUPTED;
      case PAUSED -> StudyResults.Status.PAUSED;
      case FINISHED -> StudyResults.Status.FINISHED;
    };
  }

  private StudyResults.@Nullable Value base(Study prices) {
    return value(
        prices, state.study().baseCase(), state.baseCase(), state.verification().baseCase());
  }

  private StudyResults.@Nullable Value value(
      Study prices, Design design, @Nullable BaseCase searched, @Nullable BaseCase verified) {
    if (searched == null) {
      return null;
    }
    Outturn outturn = view.outturn(prices, design, searched);
    Optional<Outturn> checked =
        Optional.ofNullable(verified).map(run -> view.outturn(prices, design, run));
    return new StudyResults.Value(
        outturn.valuation().npv(),
        checked.map(it -> it.valuation().npv()).orElse(null),
        Spread.of(outturn.valuation(), prices.ensemble()),
        Volumes.meanOf(outturn.totals(), prices.units()),
        PlanReturns.of(prices, outturn.returns(), checked.map(Outturn::returns)),
        PlanAims.of(prices, outturn, checked));
  }

  private Stream<StudyResults.Plan> plans(Branch branch) {
    Assignment assignment = tree.assignment(branch);
    StudyResults.Value base = base(assignment.study());
    if (base == null) {
      return Stream.empty();
    }
    return branch.solutions().stream()
        .filter(solution -> delivered.contains(solution.id()))
        .map(
            solution -> {
              Double verified = state.verification().npvs().get(solution.id());
              Outturn outturn = view.outturn(solution);
              Optional<Outturn> checked = view.verifiedOutturn(solution);
              return new StudyResults.Plan(
                  solution.id(),
                  delivery.shownFor(solution.parent()),
                  assignment.level().label(),
                  branch.id(),
                  branch.exploration().equals(Tree.MAIN) ? null : branch.exploration(),
                  branch.task().seeksFallbacks(),
                  Ranking.competes(solution, tree),
                  solution.npv(),
                  verified,
                  tree.isUpToDate(solution) ? gain(solution.npv(), base.npv()) : null,
                  gain(verified, base.verifiedNpv()),
                  Spread.of(solution.valuation(), assignment.study().ensemble()),
                  Unseen.of(solution, view),
                  Decisions.change(state.study().baseCase(), solution.design(), assignment.study()),
                  differs(solution, branch),
                  wells(solution),
                  DesignFile.groups(solution.design(), assignment.study()),
                  Volumes.meanOf(outturn.totals(), assignment.study().units()),
                  PlanReturns.of(
                      assignment.study(), outturn.returns(), checked.map(Outturn::returns)),
                  PlanAims.of(assignment.study(), outturn, checked));
            });
  }

  private @Nullable String differs(Solution solution, Branch branch) {
    if (branch.task().seeksFallbacks()) {
      return null;
    }
    Solution first =
        branch.solutions().stream()
            .filter(it -> delivered.contains(it.id()))
            .findFirst()
            .orElseThrow();
    String contrast = Decisions.contrast(first.design(), solution.design(), tree.studyOf(solution));
    return contrast.isEmpty() ? null : "Unlike " + first.id() + ": " + contrast;
  }

  private ObjectNode wells(Solution solution) {
    ObjectNode wells = DesignFile.wells(solution.design(), tree.studyOf(solution));
    Map<String, Double> losses = state.infill().adds().getOrDefault(solution.id(), Map.of());
    for (WellPlan plan : solution.design().wells()) {
      Optional.ofNullable(losses.get(plan.name()))
          .ifPresent(adds -> wells.withObjectProperty(plan.name()).put("adds", adds));
    }
    for (Reliance work : Reliance.of(solution.design(), tree.studyOf(solution))) {
      Optional.ofNullable(losses.get(work.key()))
          .ifPresent(
              cost ->
                  wells
                      .withObjectProperty(work.well())
                      .withObjectProperty("relies_on")
                      .put(work.work(), cost));
    }
    return wells;
  }

  private StudyResults.Request request(String id) {
    Exploration exploration = tree.exploration(id);
    Exploration.Request request = requireNonNull(exploration.request());
    boolean cancelled =
        tree.branches().stream()
            .anyMatch(
                branch ->
                    branch.exploration().equals(id) && branch.status() == Branch.Status.CANCELLED);
    StudyResults.Stage ending =
        cancelled ? StudyResults.Stage.CANCELLED : StudyResults.Stage.FINISHED;
    StudyResults.Stage status = state.agenda().isDone(id) ? ending : StudyResults.Stage.OPEN;
    return new StudyResults.Request(
        id, delivery.shownFor(request.from()), request.asked(), status, base(exploration.study()));
  }

  private static @Nullable String version(String revision) {
    return revision.equals(SimulatorVersion.NO_REVISION) ? null : revision;
  }

  private static @Nullable Double gain(@Nullable Double npv, @Nullable Double base) {
    return npv == null || base == null || base == 0 ? null : (npv - base) / Math.abs(base);
  }
}
