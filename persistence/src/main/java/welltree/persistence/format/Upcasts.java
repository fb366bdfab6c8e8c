package welltree.persistence.format;

import static welltree.persistence.format.Upcast.adding;

import java.util.List;
import java.util.Map;
import welltree.engine.design.Capacity;
import welltree.engine.design.Constraints;
import welltree.engine.design.Design;
import welltree.engine.design.Interventions;
import welltree.engine.design.Land;
import welltree.engine.design.WellPlan;
import welltree.engine.drilling.Drilling;
import welltree.engine.drilling.Past;
import welltree.engine.economics.Accounts;
import welltree.engine.economics.Economics;
import welltree.engine.field.ControlMode;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Well;
import welltree.engine.field.WellPath;
import welltree.engine.field.Zoning;
import welltree.engine.optimize.Ascent;
import welltree.engine.risk.Aims;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Valuation;
import welltree.engine.search.Plateau;
import welltree.engine.search.Progress;
import welltree.engine.search.ScreenHistory;
import welltree.engine.search.ScreenResults;
import welltree.engine.search.Track;
import welltree.engine.search.Trial;
import welltree.engine.select.Candidate;
import welltree.engine.select.SelectionSettings;
import welltree.engine.select.Throughput;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.Level;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;
import welltree.engine.tree.Exploration;
import welltree.engine.tree.Restrictions;
import welltree.persistence.branch.BranchEvent;
import welltree.persistence.simulation.SimulationEvent;
import welltree.persistence.study.Infill;
import welltree.persistence.study.StudyEvent;
import welltree.persistence.study.StudyState;
import welltree.persistence.study.Verification;

/** Every change to a stored record since format 1, the oldest first. */
final class Upcasts {
  static final List<Upcast> ALL =
      List.of(
          adding(2, SimulatorSettings.class, "verifyBudget", null),
          adding(2, SimulationEvent.AttemptFailed.class, "permanent", false),
          adding(2, Schedule.class, "operations", Schedule.Operations.STUDY),
          adding(2, Schedule.class, "historyLength", null),
          adding(2, Well.class, "mode", ControlMode.LIQUID),
          adding(2, Well.class, "limits", RateLimits.NONE),
          adding(2, Well.class, "group", null),
          adding(2, Well.class, "deckColumn", null),
          adding(2, Well.class, "deckSettings", List.of()),
          adding(
              2, Economics.class, "gasInjectionCost", Map.of("initial", 0.0, "changes", List.of())),
          adding(2, Economics.class, "referenceSeconds", 0.0),
          adding(2, Production.class, "wells", Map.of()),
          adding(2, Production.Totals.class, "gasInjected", null),
          adding(2, Progress.class, "revision", SimulatorVersion.NO_REVISION),
          adding(2, Progress.class, "carriedOver", List.of()),
          adding(2, Progress.class, "inFlight", List.of()),
          adding(2, Progress.class, "screen", ScreenHistory.NONE),
          adding(2, Progress.class, "plateau", Plateau.PAST),
          adding(2, Ascent.class, "realizations", List.of()),
          adding(2, Ascent.class, "gains", List.of()),
          adding(2, Ascent.class, "tried", List.of()),
          adding(2, BranchEvent.BatchEvaluated.class, "screened", ScreenResults.NONE),
          adding(2, SimulatorSettings.class, "screened", false),
          adding(2, Level.class, "screenings", null),
          adding(2, SelectionSettings.class, "maxLoss", null),
          adding(2, Study.class, "parallelism", null),
          adding(2, Study.class, "drilling", Drilling.NONE),
          adding(2, WellPlan.class, "order", null),
          adding(2, Well.class, "path", null),
          adding(2, WellPlan.class, "path", null),
          adding(2, Restrictions.class, "paths", Map.of()),
          adding(2, Restrictions.class, "turns", Map.of()),
          adding(2, Track.class, "isVariant", false),
          adding(2, Exploration.class, "startIsAChoice", false),
          new Upcast(3, Well.class, Format2Records::well),
          adding(3, Well.class, "variables", Map.of()),
          new Upcast(3, WellPlan.class, Format2Records::wellPlan),
          adding(3, WellPlan.class, "values", Map.of()),
          new Upcast(3, Economics.class, Format2Records::economics),
          new Upcast(3, Restrictions.class, Format2Records::restrictions),
          adding(3, Restrictions.class, "past", Past.NONE),
          adding(3, Drilling.class, "past", Past.NONE),
          adding(3, Exploration.class, "warnings", List.of()),
          adding(3, Economics.class, "accounts", Accounts.NONE),
          adding(3, Well.class, "zoning", Zoning.NONE),
          adding(3, Well.class, "conversion", null),
          adding(3, WellPlan.class, "interventions", Interventions.NONE),
          adding(3, Design.class, "groups", Map.of()),
          adding(3, Level.class, "alongside", List.of()),
          adding(3, WellPath.class, "via", List.of()),
          adding(3, WellPath.class, "turnRadius", 0.0),
          adding(3, Exploration.class, "otherStarts", List.of()),
          adding(3, Constraints.class, "capacity", Capacity.NONE),
          adding(3, Constraints.class, "land", Land.ANY),
          adding(3, Study.class, "groups", List.of()),
          adding(3, Study.class, "aims", Aims.NPV),
          new Upcast(3, SimulatorSettings.class, Format2Records::simulatorSettings),
          adding(3, Production.Totals.class, "pressure", null),
          adding(3, Schedule.class, "splitsSteps", false),
          adding(3, Production.class, "wellSteps", Map.of()),
          adding(3, Valuation.class, "attainment", null),
          adding(3, Valuation.class, "searched", null),
          adding(3, Ensemble.class, "search", null),
          adding(3, StudyEvent.SolutionVerified.class, "attainment", null),
          adding(3, Verification.class, "attainments", Map.of()),
          adding(3, StudyState.class, "infill", Infill.NONE),
          adding(3, Progress.class, "surveying", false),
          adding(3, Trial.Valued.class, "throughput", Throughput.UNKNOWN),
          adding(3, Candidate.class, "throughput", Throughput.UNKNOWN));

  private Upcasts() {}
}
