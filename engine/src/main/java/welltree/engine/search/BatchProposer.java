package welltree.engine.search;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.engine.optimize.Ascent;
import welltree.engine.optimize.HillClimber;
import welltree.engine.optimize.Outcome;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Proposal;

/** Makes up one batch: asks the tracks that are due, for as much as the budgets pay for. */
final class BatchProposer {
  /** A pipeline is taken in by this many parts. Finer ones would only add events to the journal. */
  private static final int BATCHES_IN_FLIGHT = 12;

  private static final int SMALLEST_BATCH = 4;

  /** Starts are raced and screened against each other, which takes a fair number of them. */
  private static final int FEWEST_STARTS_AT_ONCE = 16;

  private static final int STARTS_PER_FINALIST = 8;
  private static final int FEWEST_FINALISTS = 3;
  private static final int MOST_SCREENED_PER_PICK = 64;

  /**
   * Without {@code parallelism}, a track's screened batch sends on one in so many of its usual
   * size.
   */
  private static final int USUAL_SIZE_PER_PICK = 8;

  private static final int PICKS_PER_AUDIT = 6;

  private final Assignment assignment;
  private final Strategy strategy;
  private final Progress progress;
  private final int realizations;
  private final ScreenHistory.@Nullable Verdict objection;
  private final boolean hasScreen;
  private final boolean hasPassedTrial;
  private final double spent;
  private final List<ProposalGroup> groups = new ArrayList<>();

  /** What is neither spent nor reserved for a design in flight. */
  private long simulationsLeft;

  private long screeningsLeft;

  BatchProposer(Assignment assignment, Strategy strategy, Progress progress) {
    this.assignment = assignment;
    this.strategy = strategy;
    this.progress = progress;
    this.realizations = assignment.study().ensemble().size();
    this.objection = progress.screen().objection().orElse(null);
    this.hasScreen = progress.screen().dropped() == null && objection == null;
    this.hasPassedTrial = hasScreen && progress.screen().isTrusted();
    this.spent =
        (progress.simulations() + runsInFlight(assignment, progress))
            / (double) Math.max(1, assignment.allowance());
    this.simulationsLeft = assignment.allowance() - progress.simulations();
    this.screeningsLeft = assignment.screenings() - progress.screen().runs();
    progress.groupsInFlight().forEach(this::reserve);
  }

  static long runsInFlight(Assignment assignment, Progress progress) {
    int realizations = assignment.study().ensemble().size();
    return progress.groupsInFlight().mapToLong(group -> group.leastSimulations(realizations)).sum();
  }

  /** Empty if nothing can be asked until more is known, or the budget is spent. */
  Optional<ProposedBatch> propose() {
    List<Track> newTracks = List.of();
    if (!probePlateau()) {
      Set<Integer> busy = new HashSet<>();
      progress.groupsInFlight().forEach(it -> it.entries().forEach(one -> busy.add(one.track())));
      var outlook = new Strategy.Outlook(spent, isScreenTrusted(), busy);
      newTracks = strategy.newTracks(progress, outlook);
      begin(newTracks);
      List<Integer> due = strategy.due(progress, outlook);
      open(due.stream().filter(index -> isOpening(index) && !busy.contains(index)).toList());
      List<Integer> running = due.stream().filter(index -> !isOpening(index)).toList();
      running.forEach(index -> ask(index, running.size(), busy.contains(index)));
    }
    return groups.isEmpty()
        ? Optional.empty()
        : Optional.of(new ProposedBatch(groups, newTracks, objection));
  }

  private boolean probePlateau() {
    if (progress.plateau() == Plateau.FOUND && strategy.space(0) instanceof ControlSpace controls) {
      List<Proposal> probes =
          Plateau.PROBES.stream()
              .map(controls::throttled)
              .distinct()
              .map(Proposal::ofIterate)
              .toList();
      add(new ProposalGroup(entries(0, probes), null, null, null, true));
    }
    return !groups.isEmpty();
  }

  private boolean isOpening(int track) {
    return progress.tracks().get(track).opening() != null;
  }

  /** The branch's own start is always valued in full. The other starts compete. */
  private void open(List<Integer> tracks) {
    List<ProposalGroup.Entry> starts = new ArrayList<>();
    for (int index : tracks) {
      List<ProposalGroup.Entry> start = opening(index, progress.tracks().get(index));
      if (index == 0) {
        add(new ProposalGroup(start, null, null, screening(start, null, 1), false));
      } else {
        starts.addAll(start);
      }
    }
    compete(
        starts,
        assignment.lookahead() == 0 ? starts.size() : Math.max(FEWEST_STARTS_AT_ONCE, batchSize()));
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
    int perPick = screenedPerPick();
    int picks = affordable(Math.min(atOnce, ceilDiv(starts.size(), perPick)));
    List<ProposalGroup.Entry> chosen = starts.stream().limit(sizeFor(picks, perPick)).toList();
    picks = Math.min(picks, chosen.size());
    int finalists = Math.max(FEWEST_FINALISTS, chosen.size() / STARTS_PER_FINALIST);
    ProposalGroup.Racing racing = racing(finalists, "starts of batch " + batchNumber());
    add(new ProposalGroup(chosen, null, racing, screening(chosen, null, picks), false));
  }

  private void ask(int index, int tracks, boolean busy) {
    Track track = progress.tracks().get(index);
    List<ProposalGroup> inFlight = progress.groupsInFlight().filter(it -> it.isOf(index)).toList();
    String purpose = "iteration " + (track.iterations() + inFlight.size()) + nameOf(index);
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

  /** Variants count from the last, since a screen changes how many tracks come before them. */
  private String nameOf(int track) {
    if (progress.tracks().get(track).isVariant()) {
      return " of variant " + (progress.tracks().size() - track);
    }
    return track == 0 ? "" : " of start " + track;
  }

  private void climb(int index, HillClimber climber, int tracks, Set<Point> taken, String purpose) {
    Outcome.Evaluated incumbent = climber.ascent().incumbent().orElse(null);
    int perPick = incumbent == null ? 1 : screenedPerPick();
    int picks = affordable(wanted(climber, tracks, perPick));
    if (picks == 0) {
      return;
    }
    var demand = new HillClimber.Demand(sizeFor(picks, perPick), spent, taken);
    List<ProposalGroup.Entry> moves =
        entries(index, climber.ask(strategy.space(index), assignment.random(purpose), demand));
    boolean canRace = incumbent != null && incumbent.realizations().size() == realizations;
    add(
        new ProposalGroup(
            moves,
            incumbent,
            canRace ? racing(1, "realizations of " + purpose) : null,
            screening(moves, incumbent, Math.min(picks, moves.size())),
            false));
  }

  /** How many designs of a track the real simulator is to get. */
  private int wanted(HillClimber climber, int tracks, int perPick) {
    boolean pipelined = assignment.lookahead() > 0;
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
    return Math.max(SMALLEST_BATCH, assignment.lookahead() / BATCHES_IN_FLIGHT / runsPerDesign);
  }

  private int affordable(int designs) {
    return (int) Math.max(0, Math.min(designs, simulationsLeft / realizations));
  }

  /** How many designs to propose, of which {@code picks} are to reach the real simulator. */
  private int sizeFor(int picks, int perPick) {
    return (int) Math.max(picks, Math.min((long) picks * perPick, screeningsLeft / realizations));
  }

  private boolean isScreenTrusted() {
    return screenedPerPick() > 1;
  }

  /** So many that the two budgets run out together; 1 unless the screen has passed its trial. */
  private int screenedPerPick() {
    if (!hasPassedTrial) {
      return 1;
    }
    long ratio = Math.round((double) screeningsLeft / Math.max(1, simulationsLeft));
    return (int) Math.max(1, Math.min(MOST_SCREENED_PER_PICK, ratio));
  }

  private ProposalGroup.@Nullable Racing racing(int finalists, String purpose) {
    if (!assignment.races()) {
      return null;
    }
    RandomGenerator random = assignment.random(purpose);
    List<Integer> order = new ArrayList<>();
    IntStream.range(0, realizations).forEach(next -> order.add(random.nextInt(next + 1), next));
    return new ProposalGroup.Racing(order, finalists);
  }

  private ProposalGroup.@Nullable Screening screening(
      List<ProposalGroup.Entry> entries, Outcome.@Nullable Evaluated incumbent, int picks) {
    if (!hasScreen || entries.isEmpty() || (long) entries.size() * realizations > screeningsLeft) {
      return null;
    }
    if (incumbent == null) {
      return new ProposalGroup.Screening(picks, false, Collections.nCopies(entries.size(), 0.0));
    }
    int track = entries.get(0).track();
    ToDoubleFunction<Point> error = progress.screen().expectedError(track);
    double atIncumbent = error.applyAsDouble(incumbent.point());
    return new ProposalGroup.Screening(
        picks,
        (batchNumber() + groups.size()) % PICKS_PER_AUDIT < picks,
        entries.stream()
            .map(it -> error.applyAsDouble(it.proposal().point()) - atIncumbent)
            .toList());
  }

  private int batchNumber() {
    return progress.batches() + progress.inFlight().size();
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
    if (!group.entries().isEmpty() && group.mostSimulations(realizations) <= simulationsLeft) {
      groups.add(group);
      reserve(group);
    }
  }

  private void reserve(ProposalGroup group) {
    simulationsLeft -= group.mostSimulations(realizations);
    screeningsLeft -= group.mostScreenings(realizations);
  }

  private static int ceilDiv(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}
