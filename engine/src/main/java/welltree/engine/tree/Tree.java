package welltree.engine.tree;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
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
          .thenComparing(Tree::ranks, Arrays::compare)
          .thenComparing(Comparator.naturalOrder());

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
    return new Assignment(branch.id(), study, branch.task());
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
    Branch first = new Growth(id, exploration.study(), List.of()).first(exploration);
    return new Tree(plus(explorations, List.of(exploration)), plus(branches, List.of(first)));
  }

  /** This tree with a branch finished, and with those open that were waiting for it. */
  public Tree concluding(String branchId, Selection selection) {
    return with(branch(branchId).orElseThrow().ended(Branch.Status.FINISHED, selection));
  }

  /** This tree with a branch cancelled, and with those open that were waiting for it. */
  public Tree cancelling(String branchId) {
    return with(branch(branchId).orElseThrow().ended(Branch.Status.CANCELLED, null));
  }

  /**
   * The branches to cancel, in this order, so that none is left open {@linkplain #branchesUnder
   * under} an id: those that are open, and those that their end would open.
   */
  public List<String> cancellationsUnder(String id) {
    List<String> cancelled = new ArrayList<>();
    for (Tree tree = this; ; tree = tree.cancelling(cancelled.get(cancelled.size() - 1))) {
      Optional<Branch> open = tree.branchesUnder(id).stream().filter(Branch::isOpen).findFirst();
      if (open.isEmpty()) {
        return cancelled;
      }
      cancelled.add(open.get().id());
    }
  }

  public List<Branch> branchesOf(String exploration) {
    return branches.stream().filter(branch -> branch.exploration().equals(exploration)).toList();
  }

  private Tree with(Branch ended) {
    String id = ended.exploration();
    Tree tree =
        new Tree(
            explorations,
            branches.stream().map(old -> old.id().equals(ended.id()) ? ended : old).toList());
    List<Branch> opened = new Growth(id, exploration(id).study(), tree.branchesOf(id)).next();
    return new Tree(explorations, plus(tree.branches, opened));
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
