package welltree.dashboard.figures;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import welltree.dashboard.handover.Brief;
import welltree.engine.design.Design;
import welltree.engine.economics.ItemizedNpv;
import welltree.engine.field.Footprint;
import welltree.engine.rank.Delivery;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;
import welltree.files.results.StudyResults;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.BaseCase;
import welltree.persistence.study.StudyState;
import welltree.persistence.study.Verification;

/** Makes a study's figures from its journal. Not thread-safe. */
public final class Figures {
  /** What all branches' traces share, and what one gets at the most and at the least. */
  private static final int SAMPLES = 40_000;

  private static final int MOST_SAMPLES_EACH = 2000;
  private static final int LEAST_SAMPLES_EACH = 50;

  private final Footprint footprint;

  /** A solution's profile takes a query for each realization. */
  private final Map<Solution, PlanDetail> cache = new HashMap<>();

  private final Map<Verified, Profile> verifiedCache = new HashMap<>();
  private final Map<Verified, ItemizedNpv> verifiedItems = new HashMap<>();

  /** A verifier that has changed gives a solution another NPV. */
  private record Verified(Solution solution, double npv) {}

  public Figures(Footprint footprint) {
    this.footprint = footprint;
  }

  /** {@code results} are those of {@code view}. */
  public Plans plans(StudyView view, StudyResults results) {
    Tree tree = view.state().tree();
    Map<String, Design> designs = new HashMap<>();
    Map<String, PlanDetail> details = new HashMap<>();
    for (Solution solution : tree.solutions()) {
      Study study = tree.studyOf(solution);
      Design design = solution.design();
      designs.put(solution.id(), design);
      details.put(
          solution.id(),
          cache.computeIfAbsent(
              solution,
              unused -> PlanDetail.of(study, design, footprint, view.productions(solution))));
    }
    Delivery delivery = view.state().delivery();
    Set<String> delivered = delivery.plans();
    StudyConditions setting = StudyConditions.of(tree);
    Map<String, PlanDetail> bases = bases(view.state(), setting);
    return new Plans(
        setting,
        bases,
        Map.copyOf(details),
        gains(view, setting, bases, details),
        Rankings.of(results),
        verifiedProfiles(view),
        byBranch(tree, branch -> Plans.BranchDetail.of(branch, delivery, delivered)),
        Layouts.of(view.state().study(), results.solutions(), results.best(), designs::get),
        Brief.allOf(tree, results));
  }

  /** By branch. These change with every batch of simulations. */
  public static Map<String, Trace> traces(StudyView view) {
    Tree tree = view.state().tree();
    int share = SAMPLES / tree.branches().size();
    int each = Math.max(LEAST_SAMPLES_EACH, Math.min(MOST_SAMPLES_EACH, share));
    return byBranch(tree, branch -> Trace.of(view.history(branch.id()).rows(), each));
  }

  private Map<String, PlanDetail> bases(StudyState state, StudyConditions setting) {
    BaseCase simulated = state.baseCase();
    List<Production> productions = simulated == null ? List.of() : simulated.productions();
    Design design = state.study().baseCase();
    Map<String, PlanDetail> bases = new HashMap<>();
    for (StudyConditions.Conditions conditions : setting.conditions().values()) {
      bases.computeIfAbsent(
          conditions.pricing(),
          id ->
              PlanDetail.of(
                  state.tree().exploration(id).study().forTheBaseCase(),
                  design,
                  footprint,
                  productions));
    }
    return bases;
  }

  /** A value of an earlier revision of the simulator is not set against today's base case. */
  private Map<String, Map<String, Gains.Split>> gains(
      StudyView view,
      StudyConditions setting,
      Map<String, PlanDetail> bases,
      Map<String, PlanDetail> details) {
    StudyState state = view.state();
    Map<String, Gains.Items> solutions = new HashMap<>();
    Map<String, String> pricings = new HashMap<>();
    for (Branch branch : state.tree().branches()) {
      for (Solution solution : branch.solutions()) {
        boolean current = solution.revision().equals(state.revisions().search());
        solutions.put(
            solution.id(),
            new Gains.Items(
                current ? requireNonNull(details.get(solution.id())).items() : null,
                verifiedItems(view, solution)));
        pricings.put(
            solution.id(),
            requireNonNull(setting.conditions().get(branch.exploration())).pricing());
      }
    }
    BaseCase verified = state.verification().baseCase();
    Map<String, Gains.Items> baseItems = new HashMap<>();
    bases.forEach(
        (pricing, base) -> {
          Study study = state.tree().exploration(pricing).study().forTheBaseCase();
          baseItems.put(
              pricing,
              new Gains.Items(
                  base.items(),
                  verified == null
                      ? null
                      : ItemizedNpv.of(
                          study.cashBooks(state.study().baseCase(), verified.productions()))));
        });
    return Gains.of(
        solutions, id -> requireNonNull(baseItems.get(pricings.getOrDefault(id, Tree.MAIN))));
  }

  private @Nullable ItemizedNpv verifiedItems(StudyView view, Solution solution) {
    Double npv = view.state().verification().npvs().get(solution.id());
    Study study = view.state().tree().studyOf(solution);
    return npv == null
        ? null
        : verifiedItems.computeIfAbsent(
            new Verified(solution, npv),
            unused ->
                ItemizedNpv.of(
                    study.cashBooks(solution.design(), view.verifiedProductions(solution))));
  }

  private Map<String, Profile> verifiedProfiles(StudyView view) {
    Tree tree = view.state().tree();
    Verification verification = view.state().verification();
    Map<String, Profile> profiles = new HashMap<>();
    BaseCase base = verification.baseCase();
    if (base != null) {
      Study study = view.state().study();
      profiles.put(Verification.BASE_CASE, Profile.of(study, study.baseCase(), base.productions()));
    }
    for (Solution solution : tree.solutions()) {
      Double npv = verification.npvs().get(solution.id());
      if (npv != null) {
        profiles.put(
            solution.id(),
            verifiedCache.computeIfAbsent(
                new Verified(solution, npv),
                unused ->
                    Profile.of(
                        tree.studyOf(solution),
                        solution.design(),
                        view.verifiedProductions(solution))));
      }
    }
    return profiles;
  }

  private static <T> Map<String, T> byBranch(Tree tree, Function<Branch, T> figure) {
    return tree.branches().stream().collect(Collectors.toMap(Branch::id, figure));
  }
}
