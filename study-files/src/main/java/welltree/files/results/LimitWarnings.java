package welltree.files.results;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.rank.Delivery;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;
import welltree.engine.tree.Exploration;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;
import welltree.files.text.AimTerms;
import welltree.persistence.query.Outturn;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.BaseCase;
import welltree.persistence.study.StudyState;

/** Says which limits are broken: by the base case, by plans on the verifier, or by every plan. */
final class LimitWarnings {
  private final StudyView view;
  private final StudyState state;
  private final Delivery delivery;
  private final AimTerms terms;

  /** A design, by the name that a sentence gives it. */
  private record Contender(String name, double breach, PlanAims aims) {}

  LimitWarnings(StudyView view) {
    this.view = view;
    this.state = view.state();
    this.delivery = state.delivery();
    this.terms = AimTerms.of(state.study());
  }

  List<String> all() {
    BaseCase simulated = state.baseCase();
    if (simulated == null) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    Contender base = baseCase(state.study(), simulated);
    if (base.breach > 0) {
      warnings.add(
          "The base case breaks "
              + breaches(base)
              + ". A plan that keeps the limits may be worth less.");
    }
    for (Solution plan : state.tree().solutions()) {
      if (delivery.refuted().contains(plan.id())) {
        warnings.add(
            plan.id()
                + " is not delivered: on the verifier, it breaks "
                + breaches(contender(plan))
                + ".");
      } else if (!plan.valuation().keepsLimits() && plan.valuation().asSearched().keepsLimits()) {
        warnings.add(brokenOnUnseen(plan));
      }
    }
    state
        .tree()
        .explorationIds()
        .forEach(id -> noneKeepsThem(id, simulated).ifPresent(warnings::add));
    return warnings;
  }

  private String brokenOnUnseen(Solution plan) {
    Study study = state.tree().studyOf(plan);
    List<Production> productions = view.productions(plan);
    String names =
        IntStream.range(0, productions.size())
            .filter(index -> study.performance(plan.design(), productions.get(index)).breach() > 0)
            .mapToObj(study.ensemble().names()::get)
            .collect(joining(", "));
    return "%s is not delivered: outside the search, it breaks %s. Have realizations.search name those on which it does: %s."
        .formatted(plan.id(), breaches(contender(plan)), names);
  }

  private Optional<String> noneKeepsThem(String id, BaseCase simulated) {
    Exploration exploration = state.tree().exploration(id);
    if (exploration.study().aims().limits().isEmpty() || !state.agenda().isDone(id)) {
      return Optional.empty();
    }
    List<Solution> plans =
        state.tree().branchesOf(id).stream()
            .flatMap(branch -> branch.solutions().stream())
            .toList();
    Stream<Contender> base =
        id.equals(Tree.MAIN) ? Stream.of(baseCase(exploration.study(), simulated)) : Stream.empty();
    return Stream.concat(base, plans.stream().map(this::contender))
        .min(comparingDouble(Contender::breach))
        .filter(nearest -> nearest.breach > 0)
        .map(
            nearest ->
                "No plan%s keeps the limits. The nearest, %s, breaks %s. Loosen the limit, widen the wells' ranges, or raise the budget."
                    .formatted(
                        id.equals(Tree.MAIN) ? "" : " of " + id, nearest.name, breaches(nearest)));
  }

  private Contender baseCase(Study study, BaseCase simulated) {
    return contender(
        "the base case",
        study,
        view.outturn(study, simulated),
        Optional.ofNullable(state.verification().baseCase()).map(run -> view.outturn(study, run)));
  }

  private Contender contender(Solution plan) {
    return contender(
        "from branch " + plan.branch(),
        state.tree().studyOf(plan),
        view.outturn(plan),
        view.verifiedOutturn(plan));
  }

  private static Contender contender(
      String name, Study study, Outturn searched, Optional<Outturn> verified) {
    return new Contender(
        name,
        Math.max(
            searched.valuation().breach(), verified.map(it -> it.valuation().breach()).orElse(0.0)),
        PlanAims.of(study, searched, verified));
  }

  private String breaches(Contender design) {
    return design.aims.broken().stream()
        .map(limit -> limit.breachInWords(terms))
        .collect(joining(", and "));
  }
}
