package welltree.engine.search;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.engine.optimize.Outcome;
import welltree.engine.optimize.Proposal;
import welltree.engine.risk.Objective;
import welltree.engine.simulation.SimulatorVersion;

/**
 * Runs a group on the screen, and the designs that it picks on the real simulator. The screen is
 * asked only what a design gains over the incumbent, so an error that all designs share is no harm.
 */
final class ScreenedGroup {
  private final ProposalGroup group;
  private final ProposalGroup.Screening screening;
  private final Appraisal appraisal;
  private final RealizationRace race;
  private final List<Experiment> onScreen;
  private final @Nullable Experiment incumbentOnScreen;

  /** The screen's standing of each design, and of the incumbent, once the picks are made. */
  private List<Standing> screened = List.of();

  private @Nullable Double incumbentScore;

  /** By the place of each picked design in the group. */
  private final SortedMap<Integer, Experiment> picks = new TreeMap<>();

  ScreenedGroup(
      ProposalGroup group,
      ProposalGroup.Screening screening,
      Appraisal appraisal,
      RealizationRace race) {
    this.group = group;
    this.screening = screening;
    this.appraisal = appraisal;
    this.race = race;
    SimulatorVersion screen = appraisal.assignment().screen();
    this.onScreen =
        group.entries().stream().map(entry -> appraisal.experiment(entry, screen)).toList();
    Outcome.Evaluated incumbent = group.incumbent();
    this.incumbentOnScreen =
        incumbent == null
            ? null
            : appraisal.experiment(
                new ProposalGroup.Entry(
                    group.entries().get(0).track(), Proposal.ofIterate(incumbent.point())),
                screen);
  }

  /** Empty while it waits for a run. */
  Optional<EvaluatedBatch> result() {
    if (screened.isEmpty() && !screen()) {
      return Optional.empty();
    }
    Outcome.Evaluated incumbent = group.incumbent();
    Optional<List<Standing>> real =
        race.of(
            List.copyOf(picks.values()),
            group.racing(),
            incumbent == null ? List.of() : incumbent.realizations());
    // A pick may be the next incumbent, whose value on the screen must then be whole.
    Optional<List<Standing>> whole =
        race.of(picks.keySet().stream().map(onScreen::get).toList(), null, List.of());
    return real.flatMap(simulated -> whole.map(again -> result(simulated, again)));
  }

  /** Makes the picks, unless it has to wait. */
  private boolean screen() {
    List<Double> toBeat = List.of();
    ProposalGroup.Racing racing = isOnTrial() ? null : group.racing();
    if (incumbentOnScreen != null) {
      Optional<Standing> incumbent = race.inFull(incumbentOnScreen);
      if (incumbent.isEmpty()) {
        return false;
      }
      incumbentScore = incumbent.get().score();
      toBeat = incumbentScore == null ? toBeat : race.ledger().scores(incumbentOnScreen.runs());
    }
    screened = race.of(onScreen, racing, toBeat).orElse(List.of());
    if (screened.isEmpty()) {
      return false;
    }
    for (int index : choose()) {
      picks.put(
          index,
          appraisal.experiment(group.entries().get(index), appraisal.assignment().simulator()));
    }
    return true;
  }

  private boolean isOnTrial() {
    return screening.picks() == onScreen.size();
  }

  private List<Integer> choose() {
    Comparator<Integer> order =
        incumbentScore == null
            ? comparing(screened::get, Standing.BEST_FIRST)
            : comparingDouble(index -> -expectedGain(index).orElse(Double.NEGATIVE_INFINITY));
    List<Integer> ranked = IntStream.range(0, screened.size()).boxed().sorted(order).toList();
    List<Integer> chosen = new ArrayList<>(ranked.subList(0, screening.picks()));
    if (screening.audits() && !isOnTrial()) {
      chosen.set(chosen.size() - 1, ranked.get((chosen.size() + ranked.size()) / 2));
    }
    return chosen;
  }

  /** Over the incumbent; empty if the screen has no value for one of the two. */
  private Optional<Double> expectedGain(int index) {
    Double score = screened.get(index).score();
    return score == null || incumbentScore == null
        ? Optional.empty()
        : Optional.of(score - incumbentScore + screening.corrections().get(index));
  }

  /** Takes the standings of the picks on the real simulator, and in full on the screen. */
  private EvaluatedBatch result(List<Standing> real, List<Standing> whole) {
    List<Integer> picked = List.copyOf(picks.keySet());
    Outcome.Evaluated incumbent = group.incumbent();
    List<Trial> trials = new ArrayList<>();
    List<String> keys = new ArrayList<>();
    for (int index = 0; index < onScreen.size(); index++) {
      int pick = picked.indexOf(index);
      ProposalGroup.Entry entry = group.entries().get(index);
      keys.addAll((pick < 0 ? screened.get(index) : whole.get(pick)).keys());
      double estimate = incumbent == null ? 0 : incumbent.value() + expectedGain(index).orElse(0.0);
      trials.add(
          pick < 0
              ? new Trial.Stopped(entry.track(), entry.proposal(), List.of(), estimate)
              : appraisal.trial(real.get(pick), race.ledger()));
    }
    int failures = (int) screened.stream().filter(standing -> standing.score() == null).count();
    ScreenResults compared =
        incumbent == null ? amongThemselves(real, whole) : withIncumbent(incumbent, real, whole);
    return new EvaluatedBatch(
        trials, new ScreenResults(keys, failures, List.of(), List.of()).plus(compared));
  }

  private ScreenResults withIncumbent(
      Outcome.Evaluated incumbent, List<Standing> real, List<Standing> whole) {
    List<ScreenResults.Gain> gains = new ArrayList<>();
    List<ScreenResults.Discrepancy> discrepancies = new ArrayList<>();
    List<Integer> picked = List.copyOf(picks.keySet());
    for (int pick = 0; pick < picked.size(); pick++) {
      Double realScore = real.get(pick).score();
      Double screenScore = whole.get(pick).score();
      if (realScore != null && screenScore != null && incumbentScore != null) {
        double screenGain = screenScore - incumbentScore;
        double realGain = realScore - incumbent.value();
        double correction = screening.corrections().get(picked.get(pick));
        gains.add(new ScreenResults.Gain(screenGain + correction, realGain));
        discrepancies.add(discrepancy(real.get(pick), realScore - screenScore));
      }
    }
    return new ScreenResults(List.of(), 0, gains, discrepancies);
  }

  /**
   * Designs without an incumbent are compared with their mean, on the one realization that they
   * have all run on. The few that the screen likes best are too much alike to test its order.
   */
  private ScreenResults amongThemselves(List<Standing> real, List<Standing> whole) {
    ProposalGroup.Racing racing = group.racing();
    int common = racing == null ? 0 : racing.order().get(0);
    List<Double> realScores = new ArrayList<>();
    List<Double> screenScores = new ArrayList<>();
    List<ScreenResults.Discrepancy> discrepancies = new ArrayList<>();
    for (int pick = 0; pick < real.size(); pick++) {
      Double realScore = real.get(pick).score();
      Double screenScore = whole.get(pick).score();
      if (realScore != null && screenScore != null) {
        realScores.add(scoreOn(common, real.get(pick)));
        screenScores.add(scoreOn(common, whole.get(pick)));
        if (real.get(pick).isComplete()) {
          discrepancies.add(discrepancy(real.get(pick), realScore - screenScore));
        }
      }
    }
    double realMean = Objective.MEAN.of(realScores);
    double screenMean = Objective.MEAN.of(screenScores);
    List<ScreenResults.Gain> gains =
        IntStream.range(0, isOnTrial() && realScores.size() > 1 ? realScores.size() : 0)
            .mapToObj(
                index ->
                    new ScreenResults.Gain(
                        screenScores.get(index) - screenMean, realScores.get(index) - realMean))
            .toList();
    return new ScreenResults(List.of(), 0, gains, discrepancies);
  }

  private double scoreOn(int realization, Standing standing) {
    return race.ledger().scores(List.of(standing.experiment().runs().get(realization))).get(0);
  }

  private static ScreenResults.Discrepancy discrepancy(Standing standing, double value) {
    ProposalGroup.Entry entry = standing.experiment().entry();
    return new ScreenResults.Discrepancy(entry.track(), entry.proposal().point(), value);
  }
}
