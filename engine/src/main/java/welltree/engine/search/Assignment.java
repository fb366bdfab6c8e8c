package welltree.engine.search;

import java.util.List;
import java.util.random.RandomGenerator;
import welltree.engine.design.Design;
import welltree.engine.digest.Digest;
import welltree.engine.optimize.Optimizer;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Problem;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Steering;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.Level;
import welltree.engine.study.Study;

/**
 * What one branch is to do.
 *
 * @param branch its id, which also seeds its random numbers
 * @param revision of the simulator of the search
 * @param otherStarts designs that it tries before any starts of its own making
 * @param surveys whether this is the branch's {@link #survey}
 */
public record Assignment(
    String branch,
    Study study,
    Task task,
    String revision,
    String screenRevision,
    List<Design> otherStarts,
    boolean surveys) {
  /** About what each further realization adds to the cost of a design that is raced. */
  private static final double RACED_SHARE = 0.2;

  /**
   * Results are taken in the order proposed, so a slow run holds up those behind it. The slowest of
   * n runs takes longer with the logarithm of n, and the search must look that much further ahead.
   */
  private static final double LOOKAHEAD_GROWTH = 0.65;

  /** A search looks further ahead only as long as its budget lasts for so many lookaheads. */
  static final int FEWEST_ROUNDS = 6;

  /** The rest of a screen's budget chooses among the moves that follow the survey. */
  private static final double SHARE_OF_THE_SURVEY = 0.8;

  public Assignment {
    otherStarts = List.copyOf(otherStarts);
  }

  /** Of a study whose screen has named no revision, if it has one. */
  public Assignment(String branch, Study study, Task task, String revision) {
    this(branch, study, task, revision, SimulatorVersion.NO_REVISION, List.of(), false);
  }

  public Assignment onScreen(String byRevision) {
    return new Assignment(branch, study, task, revision, byRevision, otherStarts, surveys);
  }

  public Assignment alsoFrom(List<Design> starts) {
    return new Assignment(branch, study, task, revision, screenRevision, starts, surveys);
  }

  /** The same search on the screen alone, with most of the screen's budget. It goes first. */
  public Assignment survey() {
    return new Assignment(branch, study, task, revision, screenRevision, otherStarts, true);
  }

  public SimulatorVersion screen() {
    return new SimulatorVersion(study.simulators().screen().spec(), screenRevision);
  }

  public SimulatorVersion simulator() {
    return surveys ? screen() : new SimulatorVersion(study.simulators().search(), revision);
  }

  public Level level() {
    return study.levels().get(task.levelIndex());
  }

  /** The most simulations that it may ask for. */
  public long allowance() {
    return surveys ? (long) (SHARE_OF_THE_SURVEY * allScreenings()) : task.allowance();
  }

  /** Nothing follows a search for fallbacks, so it has to keep the limits by itself. */
  Steering steering() {
    boolean mendedLater =
        !task.seeksFallbacks()
            && !level().searches(Level.Variables.CONTROLS)
            && study.levels().stream()
                .skip(task.levelIndex() + 1L)
                .anyMatch(later -> later.searches(Level.Variables.CONTROLS));
    return mendedLater ? Steering.GENTLE : Steering.FIRM;
  }

  /** How many full iterations its allowance pays for. */
  public int iterations() {
    return (int) (allowance() / level().iterationCost(study));
  }

  /** The most runs that it may ask of the screen: its part of what the level has. */
  long screenings() {
    return surveys ? 0 : allScreenings();
  }

  private long allScreenings() {
    return (long) (task.allowance() * level().screeningsPerSimulation(study));
  }

  /** Whether a design gets more realizations only while it may win. */
  boolean races() {
    return study.ensemble().size() > 1
        && level().optimizer().climbs()
        && level().budget() instanceof Level.Budget.Simulations;
  }

  /** About how many designs its allowance pays for. */
  int designs() {
    int realizations = study.ensemble().size();
    double cost = races() ? 1 + RACED_SHARE * (realizations - 1) : realizations;
    return (int) (allowance() / cost);
  }

  /** How many runs it may have proposed and not yet taken in; 0 to wait for each batch. */
  int lookahead(int rounds) {
    Integer parallelism = study.parallelism();
    if (parallelism == null || !level().optimizer().climbs()) {
      return 0;
    }
    boolean runsAlone = level().breadth().warmStart() && task.warmStart() == null;
    double share = (double) parallelism / (runsAlone ? 1 : task.siblings());
    double ample = share * (1 + LOOKAHEAD_GROWTH * StrictMath.log(parallelism));

    long budget = races() ? designs() : allowance();
    return (int) Math.ceil(Math.max(share, Math.min(ample, (double) budget / rounds)));
  }

  RandomGenerator random(String purpose) {
    return new Digest()
        .add(study.seed())
        .add(branch)
        .add(surveys ? "survey: " + purpose : purpose)
        .toRandom();
  }

  Optimizer optimizerAt(Point start, int iterations) {
    Ensemble ensemble = study.ensemble();
    return level()
        .optimizer()
        .start(new Problem(start, iterations, ensemble.size(), ensemble.objective()));
  }
}
