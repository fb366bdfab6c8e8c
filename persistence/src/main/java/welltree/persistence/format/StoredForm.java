package welltree.persistence.format;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.NotSerializableException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import welltree.engine.field.Placement;
import welltree.engine.field.WellPath;
import welltree.engine.optimize.CmaEs;
import welltree.engine.optimize.CoarseToFine;
import welltree.engine.optimize.Optimizer;
import welltree.engine.optimize.OptimizerSettings;
import welltree.engine.optimize.Relocation;
import welltree.engine.optimize.Reordering;
import welltree.engine.optimize.Spsa;
import welltree.engine.optimize.SpsaSettings;
import welltree.engine.optimize.Stosag;
import welltree.engine.search.Trial;
import welltree.engine.simulation.Production;
import welltree.engine.study.Level;
import welltree.persistence.branch.BranchEvent;
import welltree.persistence.branch.BranchState;
import welltree.persistence.simulation.SimulationEvent;
import welltree.persistence.study.StudyEvent;
import welltree.persistence.study.StudyState;

/**
 * Events and snapshots as compressed CBOR. The type names here and the component names of the
 * stored records are the format: a class may be renamed or moved, but a change to those needs an
 * {@link Upcast}.
 */
public final class StoredForm {
  /** Rises with the first change, after a release, that the release could not read. */
  public static final int VERSION = 3;

  private static final Map<String, Class<?>> TYPES =
      Map.ofEntries(
          Map.entry("study-created", StudyEvent.Created.class),
          Map.entry("base-case-simulated", StudyEvent.BaseCaseSimulated.class),
          Map.entry("exploration-requested", StudyEvent.ExplorationRequested.class),
          Map.entry("branch-opened", StudyEvent.BranchOpened.class),
          Map.entry("simulator-changed", StudyEvent.SimulatorChanged.class),
          Map.entry("study-revalued", StudyEvent.Revalued.class),
          Map.entry("branch-concluded", StudyEvent.BranchConcluded.class),
          Map.entry("realizations-chosen", StudyEvent.RealizationsChosen.class),
          Map.entry("branch-valued-on-all", StudyEvent.BranchValuedOnAll.class),
          Map.entry("branch-cancelled", StudyEvent.BranchCancelled.class),
          Map.entry("base-case-verified", StudyEvent.BaseCaseVerified.class),
          Map.entry("solution-verified", StudyEvent.SolutionVerified.class),
          Map.entry("verification-failed", StudyEvent.VerificationFailed.class),
          Map.entry("no-new-wells-simulated", StudyEvent.NoNewWellsSimulated.class),
          Map.entry("new-wells-valued", StudyEvent.NewWellsValued.class),
          Map.entry("infill-failed", StudyEvent.InfillFailed.class),
          Map.entry("study-paused", StudyEvent.Paused.class),
          Map.entry("study-resumed", StudyEvent.Resumed.class),
          Map.entry("study-finished", StudyEvent.Finished.class),
          Map.entry("study-state", StudyState.class),
          Map.entry("branch-started", BranchEvent.Started.class),
          Map.entry("batches-proposed", BranchEvent.BatchesProposed.class),
          Map.entry("batch-evaluated", BranchEvent.BatchEvaluated.class),
          Map.entry("branch-state", BranchState.class),
          Map.entry("simulation-succeeded", SimulationEvent.Succeeded.class),
          Map.entry("attempt-failed", SimulationEvent.AttemptFailed.class));

  private static final Map<Class<?>, String> NAMES =
      TYPES.entrySet().stream()
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getValue, Map.Entry::getKey));

  /** The first byte of a zlib stream. No stored value begins with it as plain CBOR. */
  private static final byte ZLIB = 0x78;

  /** By the format that each reads. */
  private static final Map<Integer, ObjectMapper> MAPPERS = new ConcurrentHashMap<>();

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  private interface Tagged {}

  /** Profiles are most of a journal, and names would double their size. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  private interface Positional {}

  private StoredForm() {}

  /** As this release stores values of a class. */
  public static StoredType typeOf(Class<?> type) {
    String name = NAMES.get(type);
    if (name == null) {
      throw new IllegalArgumentException(type.getName() + " has no stored form");
    }
    return new StoredType(name, VERSION);
  }

  public static byte[] write(Object value) throws IOException {
    ByteArrayOutputStream stored = new ByteArrayOutputStream();
    try (OutputStream compressing = new DeflaterOutputStream(stored)) {
      compressing.write(mapperFor(VERSION).writeValueAsBytes(value));
    }
    return stored.toByteArray();
  }

  /** Reads a value of this format or an earlier one. */
  public static Object read(StoredType stored, byte[] bytes) throws IOException {
    Class<?> type = TYPES.get(stored.name());
    if (type == null || stored.format() > VERSION) {
      throw new NotSerializableException(
          "This release does not know the stored type " + stored.manifest());
    }
    return mapperFor(stored.format()).readValue(cborOf(bytes), type);
  }

  /** Format 1 was not compressed. */
  static byte[] cborOf(byte[] stored) throws IOException {
    if (stored.length == 0 || stored[0] != ZLIB) {
      return stored;
    }
    try (InputStream cbor = new InflaterInputStream(new ByteArrayInputStream(stored))) {
      return cbor.readAllBytes();
    }
  }

  /** The classes of all events and snapshots. */
  static Set<Class<?>> classes() {
    return NAMES.keySet();
  }

  private static ObjectMapper mapperFor(int format) {
    return MAPPERS.computeIfAbsent(
        format,
        stored -> mapper(Upcasts.ALL.stream().filter(upcast -> upcast.format() > stored).toList()));
  }

  static ObjectMapper mapper(List<Upcast> upcasts) {
    return CBORMapper.builder()
        .addModule(new JavaTimeModule())
        .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
        // A missing component must be an error, never a silent zero.
        .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
        .addMixIn(Production.class, PackedProfile.class)
        .addMixIn(Production.Totals.class, Positional.class)
        .addMixIn(Production.WellTotals.class, Positional.class)
        .addMixIn(OptimizerSettings.class, Tagged.class)
        .addMixIn(Optimizer.class, Tagged.class)
        .addMixIn(Level.Budget.class, Tagged.class)
        .addMixIn(Trial.class, Tagged.class)
        .addMixIn(Placement.class, Tagged.class)
        .registerSubtypes(
            new NamedType(SpsaSettings.class, "spsa"),
            new NamedType(Spsa.class, "spsa"),
            new NamedType(Relocation.Settings.class, "relocation"),
            new NamedType(Relocation.class, "relocation"),
            new NamedType(Reordering.Settings.class, "reordering"),
            new NamedType(Reordering.class, "reordering"),
            new NamedType(CoarseToFine.Settings.class, "coarse-to-fine"),
            new NamedType(CoarseToFine.class, "coarse-to-fine"),
            new NamedType(Stosag.Settings.class, "stosag"),
            new NamedType(Stosag.class, "stosag"),
            new NamedType(CmaEs.Settings.class, "cma-es"),
            new NamedType(CmaEs.class, "cma-es"),
            new NamedType(Level.Budget.Iterations.class, "iterations"),
            new NamedType(Level.Budget.Simulations.class, "simulations"),
            new NamedType(Placement.Vertical.class, "vertical"),
            new NamedType(WellPath.class, "path"),
            new NamedType(Trial.Valued.class, "valued"),
            new NamedType(Trial.Stopped.class, "stopped"),
            new NamedType(Trial.Failed.class, "failed"))
        .addModule(new SettingsAsNumbers())
        .addModule(new UpcastingModule(upcasts))
        .build();
  }
}
