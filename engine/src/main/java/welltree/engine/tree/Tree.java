package welltree.engine.tree;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.input.BadInputException;
import welltree.engine.risk.Valuation;
import welltree.engine.search.Assignment;
import welltree.engine.search.Task;
import welltree.engine.select.Selection;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.Study;

/**
 * A study's branches and solutions. Ids depend on the place in the tree alone, never on the order
 * in which branches end.
 *
 * @param explorations the study's own, whose id is empty, then those requested: B1, B2 and so on
 * @param revision of the simulator of the search, on which the solutions are compared
 */
public record Tree(List<Exploration> explorations, List<Branch> branches, String revision) {

  /** The id of the study's own exploration. */
  public static final String MAIN = "";

  /** What the id of each requested exploration, and of all that is in it, starts with. */
  public static final String REQUEST_PREFIX = "B";

  /** Parents before their descendants, the study's own ids first, and L2 before L10. */
  public static final Comparator<String> ID_ORDER =
      Comparator.<String, Boolean>comparing(id -> id.startsWith(REQUEST_PREFIX))
          .thenComparing(Tree::ranks, Arrays::compare)
          .thenComparing(Comparator.naturalOrder());

  public static final Tree EMPTY = new Tree(List.of(), List.of(), SimulatorVersion.NO_REVISION);

  public Tree {
    explorations = List.copyOf(explorations);
    branches = branches.stream().sorted(comparing(Branch::id, ID_ORDER)).toList();
  }

  public static String explorationId(int index) {
    return index == 0 ? MAIN : REQUEST_PREFIX + index;
  }

  public List<String> explorationIds() {
    return IntStream.range(0, explorations.size()).mapToObj(Tree::explorationId).toList();
  }

  public Exploration exploration(String id) {
    return explorations.get(
        id.equals(MAIN) ? 0 : Integer.parseInt(id.substring(REQUEST_PREFIX.length())));
  }

  public Optional<Branch> branch(String id) {
    return branches.stream().filter(branch -> branch.id().equals(id)).findFirst();
  }

  public Branch branchOf(Solution solution) {
    return branch(solution.branch()).orElseThrow();
  }

  public List<Branch> openBranches() {
    return branches.stream().filter(Branch::isOpen).toList();
  }

  /** Each solution before its descendants. */
  public List<Solution> solutions() {
    return branches.stream()
        .flatMap(branch -> branch.solutions().stream())
        .sorted(comparing(Solution::id, ID_ORDER))
        .toList();
  }

  /**
   * The solution of this id, in any letter case.
   *
   * @throws BadInputException if there is none
   */
  public Solution solution(String id) {
    List<Solution> all = solutions();
    String known =
        all.isEmpty()
            ? "It has none yet."
            : "It has " + all.stream().map(Solution::id).collect(joining(", ")) + ".";
    return all.stream()
        .filter(solution -> solution.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(() -> new BadInputException("The study has no solution " + id + ". " + known));
  }

  /** The settings that a solution was found under. */
  public Study studyOf(Solution solution) {
    return exploration(branchOf(solution).exploration()).study();
  }

  /** False for a solution that the present revision of the simulator has failed to value. */
  public boolean isUpToDate(Solution solution) {
    return solution.revision().equals(revision);
  }

  /**
   * The plan that stands unless a branch beats it. A fallback need not beat its parent, nor a
   * what-if the plan that it questions.
   */
  public Optional<Solution> toImproveOn(Branch branch) {
    return Optional.ofNullable(branch.parent())
        .map(this::solution)
        .filter(
            parent ->
                !branch.task().seeksFallbacks()
                    && isUpToDate(parent)
                    && branchOf(parent).exploration().equals(branch.exploration()));
  }

  public Assignment assignment(Branch branch) {
    Exploration exploration = exploration(branch.exploration());
    Task task = branch.task();
    boolean isFirst =
        !task.seeksFallbacks() && task.generation(exploration.study()) == exploration.firstLevel();
    return new Assignment(branch.id(), exploration.study(), task, revision)
        .alsoFrom(isFirst ? exploration.otherStarts() : List.of());
  }

  /** The branches at or below a branch, solution or request: L1 has L1C, but not L10C. */
  public List<Branch> branchesUnder(String id) {
    Pattern under =
        Pattern.compile(Pattern.quote(id) + "((?<!\\d)|(?!\\d)).*", Pattern.CASE_INSENSITIVE);
    return branches.stream()
        .filter(branch -> !id.isEmpty() && under.matcher(branch.id()).matches())
        .toList();
  }

  public List<Branch> branchesOf(String exploration) {
    return branches.stream().filter(branch -> branch.exploration().equals(exploration)).toList();
  }

  /** This tree with another exploration, which has no branch yet. */
  public Tree exploring(Exploration exploration) {
    return new Tree(plus(explorations, List.of(exploration)), branches, revision);
  }

  /** This tree once the realizations of the search are chosen. */
  public Tree searching(List<Integer> realizations) {
    return new Tree(
        explorations.stream().map(each -> each.searching(realizations)).toList(),
        branches,
        revision);
  }

  /**
   * With each solution valued on the realizations of the search alone. Branches grow by these
   * values, so that the other realizations stay a fair test.
   */
  public Tree asSearched() {
    return new Tree(explorations, branches.stream().map(Branch::asSearched).toList(), revision);
  }

  public Tree opening(List<Branch> opened) {
    return new Tree(explorations, plus(branches, opened), revision);
  }

  public Tree concluding(String branchId, Selection selection) {
    return with(branch(branchId).orElseThrow().finished(selection, revision));
  }

  public Tree cancelling(String branchId) {
    return with(branch(branchId).orElseThrow().cancelled());
  }

  /**
   * This tree on another revision of the simulator. Every solution keeps its id and its design.
   *
   * @param valuations by solution; one that has none is no longer {@linkplain #isUpToDate up to
   *     date}
   */
  public Tree revalued(String byRevision, Map<String, Valuation> valuations) {
    return new Tree(
        explorations,
        branches.stream().map(branch -> branch.revalued(byRevision, valuations)).toList(),
        byRevision);
  }

  private Tree with(Branch ended) {
    return new Tree(
        explorations,
        branches.stream().map(old -> old.id().equals(ended.id()) ? ended : old).toList(),
        revision);
  }

  private static <T> List<T> plus(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static int[] ranks(String id) {
    int[] ranks = new int[id.length()];
    int position = -1;
    for (int index = 0; index < id.length(); index++) {
      char character = id.charAt(index);
      if (Character.isDigit(character)) {
        ranks[position] = 10 * ranks[position] + Character.digit(character, 10);
      } else {
        position++;
      }
    }
    return Arrays.copyOf(ranks, position + 1);
  }
}
