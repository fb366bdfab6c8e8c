package welltree.engine.rank;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Area;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.risk.Valuation;
import welltree.engine.select.Selection;
import welltree.engine.select.SelectionSettings;
import welltree.engine.simulation.Scenario;
import welltree.engine.study.Study;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;

/**
 * Which of a tree's solutions the user gets to see. The others stay in the tree, and keep their
 * ids.
 *
 * @param verified the verifier's values of the objective so far, by solution
 * @param refuted the solutions that break a limit on the verifier
 */
public record Delivery(Tree tree, Map<String, Double> verified, Set<String> refuted) {
  /** Where the verifier has found no limit broken. */
  public Delivery(Tree tree, Map<String, Double> verified) {
    this(tree, verified, Set.of());
  }

  /**
   * A branch's selection without the designs that gain nothing. The paper's method keeps all, and a
   * search for fallbacks all that are new. A what-if, and a study whose base case breaks a
   * constraint, keep their best.
   */
  public static Selection gaining(Selection selection, Valuation base, Branch branch, Tree tree) {
    if (branch.task().seeksFallbacks()) {
      return withoutKnownPlans(selection, branch, tree);
    }
    if (tree.assignment(branch).level().followsThePaper()) {
      return selection;
    }
    Optional<Valuation> parent = tree.toImproveOn(branch).map(Solution::valuation);
    Selection better =
        selection.keeping(it -> parent.stream().allMatch(it.valuation()::improvesOn));
    Selection aboveTheBase = better.keeping(it -> it.valuation().improvesOn(base));
    if (!aboveTheBase.representatives().isEmpty()
        || (tree.exploration(branch.exploration()).mayKeepTheBaseCase() && base.keepsLimits())) {
      return aboveTheBase;
    }
    return better.keeping(it -> it.equals(better.representatives().get(0)));
  }

  /** A fallback for an improved plan may lead back to the plan that it improved on. */
  private static Selection withoutKnownPlans(Selection selection, Branch branch, Tree tree) {
    Study study = tree.exploration(branch.exploration()).study();
    Set<Scenario> known =
        new Delivery(tree, Map.of())
            .solutionsOf(branch.exploration())
            .filter(tree::isUpToDate)
            .map(plan -> study.scenario(plan.design()))
            .collect(toSet());
    return selection.keeping(plan -> !known.contains(study.scenario(plan.design())));
  }

  /** An exploration's best plan: by the verifier if that has valued any, else by the search. */
  public Optional<Solution> leader(String exploration) {
    List<Solution> plans = solutionsOf(exploration).filter(tree::isUpToDate).toList();
    return plans.stream()
        .filter(plan -> verified.containsKey(plan.id()))
        .max(comparingDouble(plan -> requireNonNull(verified.get(plan.id()))))
        .or(() -> plans.stream().min(Solution.BEST_FIRST));
  }

  /**
   * The ids of the delivered plans: all but those beyond {@code selection.max-loss}, and fallbacks
   * for a plan that has been overtaken, unless they serve the best plan too. A plan that a
   * delivered one, an open branch or a what-if grows from is delivered too. None that breaks a
   * limit is.
   */
  public Set<String> plans() {
    Map<String, Solution> byId = new HashMap<>();
    tree.solutions().forEach(solution -> byId.put(solution.id(), solution));
    Deque<String> wanted = new ArrayDeque<>();
    tree.explorationIds().forEach(id -> onTheirOwnMerit(id).forEach(plan -> wanted.add(plan.id())));
    Stream.concat(
            tree.openBranches().stream().flatMap(branch -> Stream.ofNullable(branch.parent())),
            tree.explorations().stream()
                .flatMap(exploration -> Stream.ofNullable(exploration.request()))
                .flatMap(request -> Stream.ofNullable(request.from())))
        .forEach(wanted::add);
    Set<String> delivered = new HashSet<>();
    while (!wanted.isEmpty()) {
      String id = wanted.remove();
      if (delivered.add(id)) {
        Optional.ofNullable(byId.get(id)).map(Solution::parent).ifPresent(wanted::add);
      }
    }
    byId.values().stream()
        .filter(plan -> !keepsLimits(plan))
        .forEach(plan -> delivered.remove(plan.id()));
    return delivered;
  }

  /** On the simulator of the search, and on the verifier if that has run it. */
  public boolean keepsLimits(Solution plan) {
    return plan.valuation().keepsLimits() && !refuted.contains(plan.id());
  }

  /**
   * The plan that stands for another in the tree that users see: itself, or its nearest ancestor
   * that keeps the limits. Null is the base case.
   */
  public @Nullable String shownFor(@Nullable String id) {
    Solution plan = id == null ? null : tree.solution(id);
    return plan == null || keepsLimits(plan) ? id : shownFor(plan.parent());
  }

  /** Whether a plan was sought for its own sake, or is the best fallback and beats its parent. */
  public boolean mayLead(Solution plan) {
    Branch branch = tree.branchOf(plan);
    return !branch.task().seeksFallbacks()
        || (branch.solutions().get(0).equals(plan)
            && plan.objective() > tree.solution(requireNonNull(plan.parent())).objective());
  }

  /** The branch that has sought fallbacks for a plan. */
  public Optional<Branch> fallbacksFor(Solution plan) {
    return tree.branchesOf(tree.branchOf(plan).exploration()).stream()
        .filter(branch -> branch.task().seeksFallbacks() && plan.id().equals(branch.parent()))
        .findFirst();
  }

  /**
   * A plan's movable wells for which no in-place fallback is known, the first to be drilled first.
   */
  public List<WellPlan> wellsWithoutFallback(Solution plan) {
    return studyOf(plan).movableInDrillingOrder(plan.design()).stream()
        .filter(well -> inPlaceFallback(plan, well).isEmpty())
        .toList();
  }

  /** An exploration's best plan, if that took the lead after fallbacks were first sought. */
  public Optional<Solution> lateLeader(String exploration) {
    Optional<Branch> firstSearch =
        tree.branchesOf(exploration).stream().filter(it -> it.task().seeksFallbacks()).findFirst();
    return leader(exploration)
        .filter(plan -> firstSearch.filter(it -> !plan.id().equals(it.parent())).isPresent());
  }

  private Optional<Solution> inPlaceFallback(Solution plan, WellPlan well) {
    return bestBeside(plan, WellFallback.inPlaceFor(well, plan.design(), studyOf(plan)));
  }

  private Optional<Solution> fallback(Solution plan, WellPlan well) {
    List<Area> ground = well.ground(studyOf(plan).selection().fallbackRadius());
    return bestBeside(plan, design -> design.staysOutOf(ground));
  }

  /** The best by the search that will do, whichever plan it was sought for. */
  private Optional<Solution> bestBeside(Solution plan, Predicate<Design> willDo) {
    return solutionsOf(tree.branchOf(plan).exploration())
        .filter(other -> tree.isUpToDate(other) && willDo.test(other.design()))
        .min(Solution.BEST_FIRST);
  }

  private Study studyOf(Solution plan) {
    return tree.exploration(tree.branchOf(plan).exploration()).study();
  }

  private List<Solution> onTheirOwnMerit(String exploration) {
    Solution leader = leader(exploration).orElse(null);
    if (leader == null) {
      return solutionsOf(exploration).toList();
    }
    SelectionSettings settings = studyOf(leader).selection();
    double best =
        solutionsOf(exploration)
            .filter(tree::isUpToDate)
            .mapToDouble(Solution::objective)
            .max()
            .orElseThrow();
    // A leader without fallbacks of its own makes do with those that it was found among, or all.
    Optional<Branch> current =
        fallbacksFor(leader)
            .filter(branch -> !branch.solutions().isEmpty())
            .or(() -> Optional.of(tree.branchOf(leader)).filter(it -> it.task().seeksFallbacks()));
    List<Solution> serving =
        studyOf(leader).movableInDrillingOrder(leader.design()).stream()
            .flatMap(
                well ->
                    Stream.concat(
                        fallback(leader, well).stream(), inPlaceFallback(leader, well).stream()))
            .toList();
    Predicate<Solution> isCurrent =
        plan ->
            mayLead(plan)
                || serving.contains(plan)
                || verified.containsKey(plan.id())
                || current.map(branch -> branch.id().equals(plan.branch())).orElse(true);
    return solutionsOf(exploration)
        .filter(
            plan ->
                plan.equals(leader)
                    || (settings.tolerates(plan.objective(), best) && isCurrent.test(plan)))
        .toList();
  }

  /** Those that keep the limits. */
  private Stream<Solution> solutionsOf(String exploration) {
    return tree.branchesOf(exploration).stream()
        .flatMap(branch -> branch.solutions().stream())
        .filter(this::keepsLimits);
  }
}
