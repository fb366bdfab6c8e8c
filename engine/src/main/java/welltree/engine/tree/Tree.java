package welltree.engine.tree;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import welltree.engine.input.BadInputException;
import welltree.engine.search.Assignment;
import welltree.engine.select.Selection;
import welltree.engine.study.Study;

/**
 * A study's branches and solutions. Ids depend on the place in the tree alone, never on the order
 * in which branches end.
 *
 * @param explorations the study's own, whose id is empty, then those requested: B1, B2 and so on
 */
public record Tree(List<Exploration> explorations, List<Branch> branches) {

  /** The id of the study's own exploration. */
  public static final String MAIN = "";

  /** What the id of each requested exploration, and of all that is in it, starts with. */
  public static final String REQUEST_PREFIX = "B";

  /** Parents before their descendants, the study's own ids first, and L2 before L10. */
  public static final Comparator<String> ID_ORDER =
      Comparator.<String, Boolean>comparing(id -> id.startsWith(REQUEST_PREFIX))
          .thenComparing(Tree::ranks, Arrays::compare);

  public static final Tree EMPTY = new Tree(List.of(), List.of());

  public Tree {
    explorations = List.copyOf(explorations);
    branches = branches.stream().sorted(comparing(Branch::id, ID_ORDER)).toList();
  }

  public static String explorationId(int index) {
    return index == 0 ? MAIN : REQUEST_PREFIX + index;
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

  public Assignment assignment(Branch branch) {
    Study study = exploration(branch.exploration()).study();
    return new Assignment(branch.id(), study, branch.levelIndex(), branch.start(), branch.shares());
  }

  /** The branches at or below a branch, solution or request: L1 has L1C, but not L10C. */
  public List<Branch> branchesUnder(String id) {
    Pattern under =
        Pattern.compile(Pattern.quote(id) + "((?<!\\d)|(?!\\d)).*", Pattern.CASE_INSENSITIVE);
    return branches.stream()
        .filter(branch -> !id.isEmpty() && under.matcher(branch.id()).matches())
        .toList();
  }

  /** This tree with the first branch of another exploration open. */
  public Tree exploring(Exploration exploration) {
    String id = explorationId(explorations.size());
    Exploration.Request request = exploration.request();
    int level = exploration.firstLevel();
    Branch first =
        new Branch(
            id + letter(exploration, level),
            id,
            request == null ? null : request.from(),
            level,
            exploration.start(),
            1,
            Branch.Status.OPEN,
            null);
    return new Tree(plus(explorations, List.of(exploration)), plus(branches, List.of(first)));
  }

  /** This tree with a branch finished, and a child open for each solution if a level follows. */
  public Tree concluding(String branchId, Selection selection) {
    Branch finished = branch(branchId).orElseThrow().ended(Branch.Status.FINISHED, selection);
    return new Tree(explorations, plus(replacing(finished), children(finished)));
  }

  public Tree cancelling(String branchId) {
    return new Tree(
        explorations,
        replacing(branch(branchId).orElseThrow().ended(Branch.Status.CANCELLED, null)));
  }

  private List<Branch> children(Branch parent) {
    Exploration exploration = exploration(parent.exploration());
    int level = parent.levelIndex() + 1;
    if (level == exploration.study().levels().size()) {
      return List.of();
    }
    List<Solution> solutions = parent.solutions();
    return solutions.stream()
        .map(
            solution ->
                new Branch(
                    solution.id() + letter(exploration, level),
                    parent.exploration(),
                    solution.id(),
                    level,
                    solution.design(),
                    parent.shares() * solutions.size(),
                    Branch.Status.OPEN,
                    null))
        .toList();
  }

  private List<Branch> replacing(Branch changed) {
    return branches.stream().map(old -> old.id().equals(changed.id()) ? changed : old).toList();
  }

  private static String letter(Exploration exploration, int level) {
    return switch (exploration.study().levels().get(level).optimize()) {
      case PLACEMENT -> "L";
      case CONTROLS -> "C";
    };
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
