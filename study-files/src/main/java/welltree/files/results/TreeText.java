package welltree.files.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import welltree.engine.rank.Disagreement;
import welltree.engine.rank.Ranking;
import welltree.files.text.Formats;
import welltree.files.text.TextTable;
import welltree.persistence.query.SimulationCounts;

/** The solution tree for a terminal. Verified figures, where there are any, come first and rank. */
public final class TreeText {
  private final StudyResults results;
  private final boolean verified;
  private final TextTable table;

  private TreeText(StudyResults results, StudyResults.Value base) {
    this.results = results;
    this.verified = base.verifiedNpv() != null;
    String searched = "NPV (" + results.simulator() + ")";
    this.table =
        verified
            ? new TextTable(
                2, "Plan", "Level", "NPV (" + results.verifier() + ")", "Gain", searched, "Gain")
            : new TextTable(2, "Plan", "Level", searched, "Gain");
  }

  public static List<String> lines(StudyResults results) {
    StudyResults.Value base = results.base();
    return base == null
        ? List.of("The base case has no result yet.")
        : new TreeText(results, base).render(base);
  }

  private List<String> render(StudyResults.Value base) {
    row("base", "", figure(base.verifiedNpv(), null), figure(base.npv(), null));
    children(null, null, "");
    List<String> lines = new ArrayList<>(table.lines());
    lines.addAll(AlternativesText.lines(results));
    lines.add("");
    for (StudyResults.Request request : results.requests()) {
      StudyResults.Value repriced = request.base();
      String prices =
          repriced == null || repriced.npv() == base.npv()
              ? ""
              : "; gains are over the base case at these prices, "
                  + Formats.money(
                      Objects.requireNonNullElse(repriced.verifiedNpv(), repriced.npv()),
                      results.currency());
      lines.add(request.id() + " (" + request.status() + "): " + request.asked() + prices);
    }
    results.solutions().stream()
        .filter(plan -> plan.id().equals(results.best()))
        .forEach(
            best -> {
              lines.add(bestPlan(best));
              ending(best.returns()).ifPresent(lines::add);
            });
    if (results.best() == null && results.status() == StudyResults.Status.FINISHED) {
      lines.add("Best plan: none. Nothing was found that beats the base case, which stands.");
    }
    SimulationCounts counts = results.simulations();
    lines.add(
        "Simulations: "
            + Formats.whole(counts.run())
            + " run, "
            + Formats.whole(counts.cached())
            + " reused, "
            + Formats.whole(counts.failed())
            + " failed"
            + (counts.screened() == 0
                ? "."
                : "; " + Formats.whole(counts.screened()) + " on the screen."));
    return lines;
  }

  private void children(@Nullable String parent, @Nullable String request, String indent) {
    List<StudyResults.Plan> plans = plansOf(parent, request);
    List<StudyResults.Request> requests =
        results.requests().stream().filter(asked -> Objects.equals(asked.from(), parent)).toList();
    plans(plans, indent, requests.isEmpty());
    for (int index = 0; index < requests.size(); index++) {
      StudyResults.Request asked = requests.get(index);
      boolean last = index == requests.size() - 1;
      row(indent + twig(last) + asked.id(), "what-if", List.of("", ""), List.of("", ""));
      plans(plansOf(parent, asked.id()), indent + stem(last), true);
    }
  }

  private void plans(List<StudyResults.Plan> plans, String indent, boolean nothingFollows) {
    for (int index = 0; index < plans.size(); index++) {
      StudyResults.Plan plan = plans.get(index);
      boolean last = nothingFollows && index == plans.size() - 1;
      row(
          indent + twig(last) + plan.id(),
          plan.fallback() ? "fallback" : plan.level(),
          figure(plan.verifiedNpv(), plan.verifiedGain()),
          figure(plan.npv(), plan.gain()));
      children(plan.id(), plan.request(), indent + stem(last));
    }
  }

  private List<StudyResults.Plan> plansOf(@Nullable String parent, @Nullable String request) {
    return Ranking.ofAll(
            results.solutions().stream()
                .filter(
                    plan ->
                        Objects.equals(plan.parent(), parent)
                            && Objects.equals(plan.request(), request))
                .toList())
        .plans();
  }

  private void row(String label, String level, List<String> byVerifier, List<String> bySearch) {
    List<String> cells = new ArrayList<>(List.of(label, level));
    if (verified) {
      cells.addAll(byVerifier);
    }
    cells.addAll(bySearch);
    table.row(cells.toArray(String[]::new));
  }

  private String bestPlan(StudyResults.Plan best) {
    Double checked = best.verifiedNpv();
    Double gain = checked == null ? best.gain() : best.verifiedGain();
    String source;
    if (checked == null) {
      source = results.simulator().equals("builtin") ? "not verified" : "by " + results.simulator();
    } else {
      source =
          (Disagreement.inValue(best.npv(), checked) ? "corrected by " : "confirmed by ")
              + results.verifier();
    }
    return "Best plan: %s, %s, %s%s."
        .formatted(
            best.id(),
            Formats.money(Objects.requireNonNullElse(checked, best.npv()), results.currency()),
            gain == null ? "" : Formats.signedPercent(gain) + " over the base case, ",
            source);
  }

  private List<String> figure(@Nullable Double npv, @Nullable Double gain) {
    return List.of(
        npv == null ? "-" : Formats.money(npv, results.currency()),
        gain == null ? "" : Formats.signedPercent(gain));
  }

  private static Optional<String> ending(@Nullable PlanReturns returns) {
    return Optional.ofNullable(returns)
        .map(known -> known.verifiedEnds() != null ? known.verifiedEnds() : known.ends())
        .map(date -> "Under that plan, the field runs until " + date + ".");
  }

  private static String twig(boolean last) {
    return last ? "└─ " : "├─ ";
  }

  private static String stem(boolean last) {
    return last ? "   " : "│  ";
  }
}
