package welltree.files.folder;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import welltree.engine.field.Footprint;
import welltree.engine.input.BadInputException;
import welltree.engine.tree.Exploration;
import welltree.files.study.DeckVersion;
import welltree.files.study.Defaults;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;
import welltree.persistence.journal.Journal;
import welltree.persistence.journal.JournalException;
import welltree.persistence.model.DeckArchive;
import welltree.persistence.model.Footprints;
import welltree.persistence.query.StudyView;

/**
 * A folder that holds a study. Opening and reading it changes nothing. Closing it closes the
 * connections to its journal.
 */
public record StudyFolder(FolderPaths paths, Manifest manifest, Journal journal)
    implements AutoCloseable {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

  public StudyFolder(FolderPaths paths, Manifest manifest) {
    this(paths, manifest, Journals.of(manifest.journal(), paths));
  }

  public static boolean existsAt(Path root) {
    return Files.exists(new FolderPaths(root).manifest());
  }

  /**
   * Opens a folder.
   *
   * @throws BadInputException if it holds no study, a damaged one, or one of a later release
   */
  public static StudyFolder open(Path root) throws IOException {
    FolderPaths paths = new FolderPaths(root);
    if (!existsAt(root)) {
      throw noStudy(paths);
    }
    StudyFolder folder = new StudyFolder(paths, readManifest(paths));
    if (folder.manifest.journal() == null && !Files.isRegularFile(paths.journal())) {
      throw damaged(paths, paths.journal().getFileName() + " is missing");
    }
    return folder;
  }

  /** Those of the study that a folder holds, and today's if it holds none. */
  public static Defaults defaultsAt(Path root) throws IOException {
    return existsAt(root) ? readManifest(new FolderPaths(root)).defaults() : Defaults.CURRENT;
  }

  /** The main file of the deck, or of the first realization's. */
  public Path deckFile() {
    return decks().get(0).mainFile();
  }

  /** One for each realization. */
  public List<DeckVersion> decks() {
    return FrozenDecks.in(paths.deck(), manifest.model());
  }

  public Footprint footprint() {
    return new Footprints(journal).load(manifest.model().footprint());
  }

  /** The study as its journal has it now. */
  public StudyView read() {
    // Before the journal, which a running study writes first.
    int reported = simulationsInResults();
    StudyView view = new StudyView(journal, manifest.id());
    try {
      journal.requireReadable();
      view.refresh();
    } catch (JournalException e) {
      throw journal.isShared() || e.isOutage() ? e : damaged(paths, String.valueOf(e.getMessage()));
    }
    // Results are first written after the study's first event.
    if (!view.state().isCreated() && Files.exists(paths.results())) {
      throw damaged(paths, "the journal " + journal + " does not hold the study");
    }
    if (view.counts().run() < reported) {
      throw damaged(
          paths,
          "the journal holds fewer simulations than "
              + paths.results().getFileName()
              + " reports (to go on from the journal as it is, delete that file)");
    }
    return view;
  }

  /**
   * The frozen study file, under its own overrides and then {@code moreOverrides}.
   *
   * @throws BadInputException if it has been edited
   */
  public LoadedStudy load(List<String> moreOverrides) {
    FrozenInputs.requireUnedited(this);
    return readStudyFile(moreOverrides);
  }

  LoadedStudy readStudyFile(List<String> moreOverrides) {
    List<String> overrides =
        Stream.concat(manifest.overrides().stream(), moreOverrides.stream()).toList();
    return StudyFile.readCopy(
        paths.studyFile(), overrides, decks(), Path.of(manifest.origin()), manifest.defaults());
  }

  /** What the study begins with, by its frozen files. */
  public Exploration firstExploration() {
    LoadedStudy loaded = load(List.of());
    return givenStart(loaded)
        .map(GivenStart::exploration)
        .orElseGet(() -> Exploration.of(loaded.study(), loaded.footprint()))
        .withWarnings(warningsOf(loaded));
  }

  /** Without this folder's path: it may be moved, and its report is sent round. */
  public List<String> warningsOf(LoadedStudy loaded) {
    return loaded.warnings().stream()
        .map(
            warning ->
                warning
                    .replace(paths.deck().toAbsolutePath().normalize() + File.separator, "")
                    .replace(paths.deck() + File.separator, "")
                    .replace(
                        paths.studyFile().toString(), paths.studyFile().getFileName().toString()))
        .toList();
  }

  Optional<GivenStart> givenStart(LoadedStudy loaded) {
    return Optional.of(paths.start())
        .filter(Files::exists)
        .map(file -> GivenStart.read(file, loaded));
  }

  /**
   * Refuses to write to a study whose frozen files have been edited, or whose journal is damaged.
   */
  public void requireIntact() throws IOException {
    requireDeckIntact();
    FrozenInputs.requireUnedited(this);
    Optional<String> damage = journal.damage();
    if (damage.isPresent()) {
      throw damaged(paths, "the journal " + journal + " is corrupt (" + damage.get() + ")");
    }
  }

  /** Refuses to go on with a deck other than the one that the journaled results came from. */
  void requireDeckIntact() throws IOException {
    if (!Files.isDirectory(paths.deck())
        || !DeckArchive.nameOf(paths.deck()).equals(manifest.model().deck())) {
      throw damaged(paths, "files in " + paths.deck() + " have been changed, added or removed");
    }
  }

  /**
   * As a user would type it into a shell. Workers come back only to the same address, which a
   * shared study takes up by itself.
   */
  public String resumeCommand() {
    List<String> words = new ArrayList<>(List.of("welltree", "resume", paths.root().toString()));
    Manifest.Cluster cluster = manifest.cluster();
    Optional<SlurmSettings> slurm = SlurmSettings.in(paths);
    if (slurm.isPresent()) {
      words.addAll(slurm.get().options());
    } else if (cluster != null && !manifest.isShared()) {
      words.addAll(List.of("--listen", cluster.listen(), "--keys", cluster.keys()));
    }
    return words.stream().map(StudyFolder::shellWord).collect(joining(" "));
  }

  private static String shellWord(String text) {
    return text.matches("[\\w./+=:@-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /**
   * The same folder as another manifest describes it, which is not {@linkplain #save saved} yet.
   */
  public StudyFolder with(Manifest other) {
    return Objects.equals(other.journal(), manifest.journal())
        ? new StudyFolder(paths, other, journal)
        : new StudyFolder(paths, other);
  }

  /** Writes the manifest. The caller holds the lock. */
  public void save() throws IOException {
    AtomicFile.write(
        paths.manifest(),
        JSON.writerWithDefaultPrettyPrinter().writeValueAsString(manifest) + "\n");
  }

  @Override
  public void close() {
    journal.close();
  }

  private int simulationsInResults() {
    try {
      return JSON.readTree(paths.results().toFile()).at("/simulations/run").asInt();
    } catch (IOException absentOrGarbled) {
      // It can be written again from the journal.
      return 0;
    }
  }

  private static Manifest readManifest(FolderPaths paths) throws IOException {
    try {
      JsonNode json = JSON.readTree(Files.readAllBytes(paths.manifest()));
      int format = json.path("format").asInt();
      if (format > Manifest.FORMAT) {
        throw new BadInputException(
            "%s has format %s, and this welltree reads up to %s. Use a newer welltree."
                .formatted(paths.root(), format, Manifest.FORMAT));
      }
      if (format == 1) {
        ((ObjectNode) json).putNull("inputs");
      }
      if (format > 0) {
        return JSON.treeToValue(json, Manifest.class);
      }
    } catch (JacksonException e) {
      throw damaged(
          paths, paths.manifest().getFileName() + " cannot be read: " + e.getOriginalMessage());
    }
    throw damaged(paths, paths.manifest().getFileName() + " names no format");
  }

  private static BadInputException noStudy(FolderPaths paths) {
    if (Files.exists(paths.results())) {
      return damaged(paths, paths.manifest().getFileName() + " is missing");
    }
    return new BadInputException(
        paths.root()
            + (Files.exists(paths.lock())
                ? " holds a study that has not begun. If no welltree is setting it up, repeat the"
                    + " `welltree run` command."
                : " is not a study folder. Name the folder that `welltree run` was given as"
                    + " --out."));
  }

  private static BadInputException damaged(FolderPaths paths, String how) {
    return new BadInputException(
        ("The study in %s is damaged or was copied in part: %s. It has been left as it is;"
                + " copy the whole folder again, while no welltree runs in it.")
            .formatted(paths.root(), how));
  }
}
