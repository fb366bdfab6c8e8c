package welltree.app.running;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import welltree.dashboard.api.BranchRequest;
import welltree.engine.design.Area;
import welltree.engine.field.Column;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.tree.Exploration;
import welltree.engine.tree.WhatIf;
import welltree.engine.units.Dates;
import welltree.files.folder.FrozenPolygons;
import welltree.files.folder.StudyFolder;
import welltree.files.results.BestName;
import welltree.files.study.DesignFile;
import welltree.files.study.LoadedStudy;
import welltree.files.study.WhatIfKeys;
import welltree.persistence.study.StudyState;
import welltree.persistence.study.Verification;

/** Resolves a user's request against a study folder. */
final class WhatIfs {
  private WhatIfs() {}

  static Exploration resolve(BranchRequest request, StudyFolder folder, StudyState state) {
    request.set().forEach(WhatIfKeys::require);
    // What `auto` means was settled when the study began, whatever is installed or modelled by now.
    SimulatorSettings simulators = state.study().simulators();
    SimulatorSpec verifier = simulators.verifier();
    List<String> settled =
        List.of(
            "simulator.kind=" + simulators.search().kind().label(),
            "schedule.split-steps=" + state.study().schedule().splitsSteps(),
            "simulator.screen=" + simulators.screen().label(),
            "simulator.verify=" + (verifier == null ? "none" : verifier.kind().label()));
    JsonNode design = request.design();
    String asOf = request.asOf();
    // A large deck is slow to read, and a question about areas or pins alone does not need it.
    boolean hasPast =
        asOf != null
            || !request.drilled().isEmpty()
            || state.tree().explorations().stream()
                .anyMatch(earlier -> earlier.restrictions().hasPast());
    LoadedStudy own = design != null || hasPast ? folder.load(settled) : null;
    String from = BestName.resolve(request.from(), folder::read);
    WhatIf question =
        new WhatIf(
            from.equalsIgnoreCase(Verification.BASE_CASE) ? null : from,
            request.avoid().stream()
                .map(circle -> new Area(new Column(circle.i(), circle.j()), circle.radius()))
                .toList(),
            request.fix().stream().map(pin -> new WhatIf.Fix(pin.well(), pin.at())).toList(),
            request.drop(),
            request.drilled(),
            asOf == null ? null : requireNonNull(own).secondsUntil(date(asOf)),
            design == null ? null : DesignFile.read(design, "The design", requireNonNull(own)),
            request.set(),
            request.inWords());
    List<LoadedStudy> reread = new ArrayList<>();
    Exploration exploration =
        question.toExploration(
            state.tree(),
            folder.footprint(),
            own == null ? Map.of() : own.opensInDeck(),
            overrides -> {
              LoadedStudy changed =
                  folder.load(Stream.concat(settled.stream(), overrides.stream()).toList());
              reread.add(changed);
              return changed.study();
            });
    // Its prices may need what the simulators do not report, which must show before it is
    // journaled.
    Stream.of(state.baseCase(), state.verification().baseCase())
        .filter(Objects::nonNull)
        .forEach(base -> state.valueAt(exploration.study(), base));
    return reread.isEmpty() ? exploration : asReread(exploration, reread.get(0), folder);
  }

  /**
   * Further what-ifs inherit its overrides, so those must not lead to a file outside the folder.
   */
  private static Exploration asReread(
      Exploration exploration, LoadedStudy changed, StudyFolder folder) {
    try {
      return exploration
          .withWarnings(folder.warningsOf(changed))
          .alsoOverriding(FrozenPolygons.freeze(changed, folder.paths()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static LocalDate date(String asOf) {
    try {
      return Dates.parse(asOf);
    } catch (BadInputException e) {
      throw new BadInputException("--as-of: " + e.getMessage(), e);
    }
  }
}
