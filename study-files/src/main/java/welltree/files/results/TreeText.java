package welltree.files.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import welltree.engine.rank.Ranking;
import welltree.engine.units.UnitSystem;
import welltree.files.text.DeckUnits;
import welltree.files.text.Formats;
import welltree.files.text.TextTable;
import welltree.persistence.query.SimulationCounts;

/** The solution tree for a terminal. Verified figures, where there are any, come first and rank. */
public final class TreeText {
  private final StudyResults results;
  private final boolean verified;
  private final boolean hasPressure;
  private final BestPlanText verdict;
  private final TextTable table;

  private TreeText(StudyResults results, StudyResults.Value base) {
    this.results = results;
    this.verdict = new BestPlanText(results, base);
    this.verified = base.verifiedNpv() != null;
    this.hasPressure = base.aims().pressure() != null;
    List<String> headings = new ArrayList<>(List.of("Plan", "Level"));
    if (verified) {
      headings.addAll(List.of("NPV (" + results.verifier() + ")", "Gain"));
    }
    headings.addAll(List.of("NPV (" + results.simulator() + ")", "Gain"));
    if (verdict.hasOtherObjective()) {
      headings.add("Objective");
    }
    if (hasPressure) {
      headings.add("Pressure, " + new DeckUnits(UnitSystem.valueOf(results.units())).pressure());
    }
    this.table = new TextTable(2, headings.toArray(String[]::new));
  }

  public static List<String> lines(StudyResults results) {
    StudyResults.Value base = results.base();
    return base == null
        ? List.of("The base case has no result yet.")
        : new TreeText(results, base).render(base);
  }

  private List<String> render(StudyResults.Value base) {
    StudyResults.Value without = results.noNewWells();
    if (without != null) {
      row("no new wells", without);
    }
    row("base", base);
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
    lines.addAll(verdict.lines());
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
      table.row(indent + twig(last) + asked.id(), "what-if");
      plans(plansOf(parent, asked.id()), indent + stem(last), true);
    }
  }

  private void plans(List<StudyResults.Plan> plans, String indent, boolean nothingFollows) {
    for (int index = 0; index < plans.size(); index++) {
      StudyResults.Plan plan = plans.get(index);
      boolean last = nothingFollows && index == plans.size() - 1;
      boolean isBest = plan.id().equals(results.best());
      row(
          indent + twig(last) + (isBest ? BestName.NAME + " (" + plan.id() + ")" : plan.id()),
          plan.fallback() ? (isBest ? "improved" : "fallback") : plan.level(),
          figure(plan.verifiedNpv(), plan.verifiedGain()),
          figure(plan.npv(), plan.gain()),
          plan.aims());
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

  private void row(String label, StudyResults.Value value) {
    row(label, "", figure(value.verifiedNpv(), null), figure(value.npv(), null), value.aims());
  }

  private void row(
      String label, String level, List<String> byVerifier, List<String> bySearch, PlanAims own) {
    List<String> cells = new ArrayList<>(List.of(label, level));
    if (verified) {
      cells.addAll(byVerifier);
    }
    cells.addAll(bySearch);
    if (verdict.hasOtherObjective()) {
      cells.add(
          verdict.objective(Objects.requireNonNullElse(own.verifiedObjective(), own.objective())));
    }
    PlanAims.Pressure pressure = own.pressure();
    if (hasPressure && pressure != null) {
      cells.add(Math.round(pressure.min()) + " to " + Math.round(pressure.max()));
    }
    table.row(cells.toArray(String[]::new));
  }

  private List<String> figure(@Nullable Double npv, @Nullable Double gain) {
    return List.of(
        npv == null ? "-" : Formats.money(npv, results.currency()),
        gain == null ? "" : Formats.signedPercent(gain));
  }

  private static String twig(boolean last) {
    return last ? "└─ " : "├─ ";
  }

  private static String stem(boolean last) {
    return last ? "   " : "│  ";
  }
}
