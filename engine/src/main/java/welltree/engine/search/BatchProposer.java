package welltree.engine.search;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import welltree.engine.decision.SearchSpace;
import welltree.engine.optimize.Ascent;
import welltree.engine.optimize.HillClimber;
import welltree.engine.optimize.Outcome;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Proposal;
import welltree.engine.study.Level;

/**
 * Makes up one batch: asks the tracks that a {@link Strategy} says are due, for as much as the
 * {@link Budget} pays for, to be valued as the {@link ValuingRules} say.
 */
final class BatchProposer {
  /** A pipeline is taken in by this many parts. Finer ones would only add events to the journal. */
  private static final int BATCHES_IN_FLIGHT = 12;

  private static final int SMALLEST_BATCH = 4;

  /** Starts are raced and screened against each other, which takes a fair number of them. */
  private static final int FEWEST_STARTS_AT_ONCE = 16;

  private static final int STARTS_PER_FINALIST = 8;
  private static final int FEWEST_FINALISTS = 3;

  /**
   * Without {@code parallelism}, a track's screened batch sends on one in so many of its usual
   * size.
   */
  private static final int USUAL_SIZE_PER_PICK = 8;

  private final Assignment assignment;
  private final Strategy strategy;
  private final Progress progress;
  private final int realizations;
  private final Budget budget;
  private final ValuingRules valuing;
  private final Strategy.Outlook outlook;
  private final List<ProposalGroup> groups = new ArrayList<>();

  BatchProposer(Assignment assignment, Strategy strategy, Progress progress) {
    this.assignment = assignment;
    this.strategy = strategy;
    this.progress = progress;
    this.realizations = assignment.study().ensemble().size();
    this.budget = new Budget(assignment, progress);
    this.valuing = new ValuingRules(assignment, progress.screen(), budget);
    this.outlook =
        new Strategy.Outlook(
            budget.spent(),
            valuing.hasDroppedScreen(),
            progress
                .groupsInFlight()
                .flatMap(group -> group.entries().stream())
                .map(ProposalGroup.Entry::track)
                .collect(toSet()));
  }

  /** Empty if nothing can be asked until more is known, or the budget is spent. */
  Optional<ProposedBatch> propose() {
    List<Track> newTracks = List.of();
    strategy.interlude(progress).ifPresent(this::add);
    if (groups.isEmpty()) {
      Set<Integer> busy = outlook.busy();

      newTracks = strategy.newTracks(progress, outlook);
      begin(newTracks);
      List<Integer> due = strategy.due(progress, outlook);
      open(due.stream().filter(index -> isOpening(index) && !busy.contains(index)).toList());
      List<Integer> running = due.stream().filter(index -> !isOpening(index)).toList();
      running.forEach(index -> ask(index, running.size(), busy.contains(index)));
    }
    return groups.isEmpty()
        ? Optional.empty()
        : Optional.of(new ProposedBatch(groups, newTracks, valuing.objection()));
  }

  private boolean isOpening(int track) {
    return progress.tracks().get(track).opening() != null;
  }

  /**
   * The branch's own start is always valued in full. So are a survey's finds, which are too much
   * alike to be raced or to test the screen's order. The other starts compete.
   */
  private void open(List<Integer> tracks) {
    List<ProposalGroup.Entry> starts = new ArrayList<>();
    for (int index : tracks) {
      List<ProposalGroup.Entry> start = opening(index, progress.tracks().get(index));
      if (index == 0) {
        add(new ProposalGroup(start, null, null, screening(start, null, 1), false));
      } else if (strategy.followsSurvey() && progress.nextBatch() == 0) {
        add(ProposalGroup.plain(start));
      } else {
        starts.addAll(start);
      }
    }
    compete(
        starts,
        strategy.lookahead() == 0 ? starts.size() : Math.max(FEWEST_STARTS_AT_ONCE, batchSize()));
  }

  private void begin(List<Track> newTracks) {
    List<ProposalGroup.Entry> starts = new ArrayList<>();
    newTracks.forEach(
        track -> starts.addAll(opening(progress.tracks().size() + starts.size(), track)));
    compete(starts, starts.size());
  }

  private List<ProposalGroup.Entry> opening(int index, Track track) {
    return entries(index, List.of(Proposal.ofIterate(requireNonNull(track.opening()))));
  }

  /** Sends at most {@code atOnce} of these starts to the real simulator. */
  private void compete(List<ProposalGroup.Entry> starts, int atOnce) {
    int perPick = valuing.screenedPerPick();
    int picks = budget.affordable(Math.min(atOnce, ceilDiv(starts.size(), perPick)));
    List<ProposalGroup.Entry> chosen =
        starts.stream().limit(valuing.sizeFor(picks, perPick)).toList();
    picks = Math.min(picks, chosen.size());
    int finalists = Math.max(FEWEST_FINALISTS, chosen.size() / STARTS_PER_FINALIST);
    ProposalGroup.Racing racing =
        valuing.racing(finalists, "starts of batch " + progress.nextBatch());
    add(new ProposalGroup(chosen, null, racing, screening(chosen, null, picks), false));
  }

  private void ask(int index, int tracks, boolean busy) {
    Track track = progress.tracks().get(index);
    List<ProposalGroup> inFlight = progress.groupsInFlight().filter(it -> it.isOf(index)).toList();
    String purpose =
        "iteration "
            + (track.iterations() + inFlight.size())
            + (index == 0 ? "" : " of start " + index);
    if (!(track.optimizer() instanceof HillClimber climber)) {
      List<Proposal> asked =
          track.optimizer().ask(strategy.space(index), assignment.random(purpose));
      add(ProposalGroup.plain(entries(index, asked)));
    } else if (climber.ascent().value() != null || !busy) {
      Set<Point> taken =
          inFlight.stream()
              .flatMap(group -> group.entries().stream())
              .map(entry -> entry.proposal().point())
              .collect(toSet());
      climb(index, climber, tracks, taken, purpose);
    }
  }

  private void climb(int index, HillClimber climber, int tracks, Set<Point> taken, String purpose) {
    Outcome.Evaluated incumbent = climber.ascent().incumbent().orElse(null);
    int perPick = incumbent == null ? 1 : valuing.screenedPerPick();
    int picks = budget.affordable(wanted(climber, tracks, perPick));
    Patience patience = new Patience(climber.ascent());
    if (picks == 0 || (patience.hasRunOut() && mayStop())) {
      return;
    }
    var demand =
        new HillClimber.Demand(
            valuing.sizeFor(picks, perPick),
            mayStop() ? patience.spent(budget.spent()) : budget.spent(),
            strategy.room(index, progress, outlook).and(point -> !taken.contains(point)));
    List<ProposalGroup.Entry> moves =
        entries(index, climber.ask(strategy.space(index), assignment.random(purpose), demand));
    boolean canRace = incumbent != null && incumbent.realizations().size() == realizations;
    add(
        new ProposalGroup(
            moves,
            incumbent,
            canRace ? valuing.racing(1, "realizations of " + purpose) : null,
            screening(moves, incumbent, Math.min(picks, moves.size())),
            false));
  }

  /** A number of iterations is an order, and a number of simulations only a limit. */
  private boolean mayStop() {
    return assignment.level().budget() instanceof Level.Budget.Simulations
        && strategy.mayStop(budget.spent());
  }

  /** How many designs of a track the real simulator is to get. */
  private int wanted(HillClimber climber, int tracks, int perPick) {
    boolean pipelined = strategy.lookahead() > 0;
    Ascent ascent = climber.ascent();
    if (ascent.value() == null && ascent.fruitless() == 0 && (pipelined || assignment.races())) {
      // The start goes alone, so that its moves have something to beat.
      return 1;
    }
    if (pipelined) {
      return ceilDiv(batchSize(), tracks);
    }
    return perPick == 1 ? climber.batch() : ceilDiv(climber.batch(), USUAL_SIZE_PER_PICK);
  }

  private int batchSize() {
    int runsPerDesign = assignment.races() ? 1 : realizations;
    return Math.max(SMALLEST_BATCH, strategy.lookahead() / BATCHES_IN_FLIGHT / runsPerDesign);
  }

  private ProposalGroup.@Nullable Screening screening(
      List<ProposalGroup.Entry> entries, Outcome.@Nullable Evaluated incumbent, int picks) {
    return valuing.screening(entries, incumbent, picks, progress.nextBatch() + groups.size());
  }

  private List<ProposalGroup.Entry> entries(int track, List<Proposal> proposals) {
    SearchSpace space = strategy.space(track);
    return proposals.stream()
        .map(asked -> asked.iterate() ? Proposal.ofIterate(space.admit(asked.point())) : asked)
        .map(proposal -> new ProposalGroup.Entry(track, proposal))
        .toList();
  }

  /** Leaves out a group that is empty or that the budget cannot pay for. */
  private void add(ProposalGroup group) {
    if (!group.entries().isEmpty() && budget.pay(group)) {
      groups.add(group);
    }
  }

  private static int ceilDiv(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}
