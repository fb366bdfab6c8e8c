package welltree.files.results;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.PairedGain;
import welltree.engine.risk.Valuation;
import welltree.engine.study.Study;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;
import welltree.files.text.Formats;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.BaseCase;
import welltree.persistence.study.StudyState;

/**
 * A plan's gain on the realizations that the search has never run, on the simulator of the search.
 *
 * @param gain a share of the base case's mean on them
 * @param low with {@code high}, the gain's 90% confidence interval; null for one realization
 * @param wins on how many of them the plan beats the base case
 * @param verifiedGain null unless the verifier has run the plan
 * @param untouched whether this is the plan that the search would pick by itself. Any other is
 *     picked by its NPV on all realizations, which flatters its gain on these
 */
public record Unseen(
    int realizations,
    double gain,
    @Nullable Double low,
    @Nullable Double high,
    int wins,
    @Nullable Double verifiedGain,
    boolean untouched) {
  static final List<String> COLUMNS =
      List.of(
          "unseen_realizations",
          "unseen_gain",
          "unseen_low",
          "unseen_high",
          "unseen_wins",
          "unseen_verified_gain",
          "unseen_untouched");

  /** Null unless the plan has run on such realizations, and can be set against the base case. */
  static @Nullable Unseen of(Solution plan, StudyView view) {
    StudyState state = view.state();
    Study study = state.tree().studyOf(plan);
    Ensemble ensemble = study.ensemble();
    if (!ensemble.hasUnseen() || !state.tree().isUpToDate(plan)) {
      return null;
    }
    BiFunction<Valuation, BaseCase, Optional<PairedGain>> gainOver =
        (own, base) ->
            PairedGain.of(
                npvs(own, ensemble), npvs(view.outturn(study, base).valuation(), ensemble));
    Double verified =
        view.verifiedOutturn(plan)
            .flatMap(
                own ->
                    gainOver.apply(
                        own.valuation(), requireNonNull(state.verification().baseCase())))
            .map(PairedGain::gain)
            .orElse(null);
    return gainOver
        .apply(plan.valuation(), requireNonNull(state.baseCase()))
        .map(
            paired ->
                new Unseen(
                    ensemble.total() - ensemble.size(),
                    paired.gain(),
                    paired.margin() == null ? null : paired.gain() - paired.margin(),
                    paired.margin() == null ? null : paired.gain() + paired.margin(),
                    paired.wins(),
                    verified,
                    isUntouched(plan, state.tree())))
        .orElse(null);
  }

  /** One for each of the {@link #COLUMNS}. */
  List<@Nullable Object> cells() {
    return Arrays.asList(realizations, gain, low, high, wins, verifiedGain, untouched);
  }

  /** Such as {@code +34.0% (90% interval +31.2% to +36.8%)}. */
  String gainInWords() {
    return Formats.signedPercent(gain)
        + (low == null || high == null
            ? ""
            : " (90% interval "
                + Formats.signedPercent(low)
                + " to "
                + Formats.signedPercent(high)
                + ")");
  }

  private static List<Double> npvs(Valuation valuation, Ensemble ensemble) {
    return IntStream.range(0, ensemble.total())
        .filter(ensemble::isUnseen)
        .mapToObj(valuation.realizations()::get)
        .toList();
  }

  private static boolean isUntouched(Solution plan, Tree tree) {
    return tree.asSearched().branchesOf(Tree.MAIN).stream()
        .flatMap(branch -> branch.solutions().stream())
        .filter(own -> tree.isUpToDate(own) && !stemsFromAFallback(own, tree))
        .min(Solution.BEST_FIRST)
        .filter(first -> first.id().equals(plan.id()))
        .isPresent();
  }

  /**
   * Fallbacks are sought for the plan that leads on all realizations, which is a choice by them.
   */
  private static boolean stemsFromAFallback(Solution plan, Tree tree) {
    return tree.branchOf(plan).task().seeksFallbacks()
        || (plan.parent() != null && stemsFromAFallback(tree.solution(plan.parent()), tree));
  }
}
