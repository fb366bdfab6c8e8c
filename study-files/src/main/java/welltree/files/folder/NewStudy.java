package welltree.files.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import welltree.engine.input.BadInputException;
import welltree.files.study.LoadedStudy;
import welltree.persistence.journal.Journal;
import welltree.persistence.model.DeckArchive;
import welltree.persistence.model.Footprints;
import welltree.persistence.study.Model;

/**
 * A study file that is about to be run in a folder.
 *
 * @param start null for the base case
 * @param journalUrl null for a journal in the folder
 */
public record NewStudy(
    Path file,
    List<String> overrides,
    LoadedStudy loaded,
    @Nullable GivenStart start,
    @Nullable String journalUrl) {

  /** Creates the folder if need be, and refuses one that holds anything but a study. */
  public static FolderPaths claim(Path root) throws IOException {
    FolderPaths paths = new FolderPaths(root);
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new BadInputException(root + " is a file. Give --out a new or empty folder.");
    }
    if (Files.isDirectory(root) && !StudyFolder.existsAt(root) && !isEmptyOrAbandoned(paths)) {
      throw new BadInputException(root + " holds other files. Give --out a new or empty folder.");
    }
    Files.createDirectories(root);
    return paths;
  }

  /** Freezes the study into a claimed and locked folder, or opens it if it is there already. */
  public StudyFolder settleIn(FolderPaths paths) throws IOException {
    if (StudyFolder.existsAt(paths.root())) {
      StudyFolder folder = StudyFolder.open(paths.root());
      requireSame(folder);
      return folder;
    }
    for (Path leftover : draftFiles(paths)) {
      if (Files.exists(leftover, LinkOption.NOFOLLOW_LINKS)) {
        PathUtils.delete(leftover);
      }
    }
    FrozenInputs.copy(file, paths.studyFile(), paths);
    if (start != null) {
      Permissions.limit(paths.root(), List.of(start.source()));
      Files.writeString(paths.start(), start.json());
    }
    List<String> withCopies = new ArrayList<>(overrides);
    withCopies.addAll(FrozenPolygons.freeze(loaded, paths));
    List<String> mainFiles = FrozenDecks.write(loaded, paths);
    flush(paths);
    Model model = new Model(DeckArchive.nameOf(paths.deck()), mainFiles, storeFootprint(paths));
    Files.createFile(paths.log());
    Permissions.handDown(paths.root());
    String origin = String.valueOf(file.toAbsolutePath().normalize().getParent());
    StudyFolder folder =
        new StudyFolder(
            paths,
            new Manifest(
                Manifest.FORMAT,
                UUID.randomUUID().toString(),
                origin,
                withCopies,
                model,
                journalUrl,
                null,
                FrozenInputs.digest(paths)));
    folder.save();
    return folder;
  }

  private String storeFootprint(FolderPaths paths) {
    try (Journal journal = Journals.of(journalUrl, paths)) {
      journal.prepare();
      return new Footprints(journal).store(loaded.footprint());
    }
  }

  private void requireSame(StudyFolder folder) throws IOException {
    boolean sameText =
        Files.mismatch(file, folder.paths().studyFile()) < 0
            && overrides.equals(folder.manifest().overrides());
    if (!sameText && !loaded.study().equals(folder.load(List.of()).study())) {
      throw anotherStudy(folder, "its settings differ");
    }
    if (!FrozenDecks.areIn(folder, loaded)) {
      throw anotherStudy(folder, "its deck differs");
    }
    if (!Optional.ofNullable(start)
        .map(GivenStart::exploration)
        .equals(folder.givenStart(loaded).map(GivenStart::exploration))) {
      throw anotherStudy(folder, "it starts from another design");
    }
  }

  private static BadInputException anotherStudy(StudyFolder folder, String how) {
    return new BadInputException(
        folder.paths().root()
            + " holds another study: "
            + how
            + ". Give --out a new folder, or continue that study with `welltree resume`.");
  }

  /** A crash during set-up leaves the lock, which is made first, and some of the draft files. */
  private static boolean isEmptyOrAbandoned(FolderPaths paths) throws IOException {
    try (Stream<Path> listing = Files.list(paths.root())) {
      Set<Path> entries = listing.collect(Collectors.toCollection(HashSet::new));
      return entries.isEmpty()
          || (entries.remove(paths.lock()) && draftFiles(paths).containsAll(entries));
    }
  }

  private static Set<Path> draftFiles(FolderPaths paths) {
    Set<Path> files =
        new HashSet<>(
            List.of(
                paths.studyFile(),
                paths.start(),
                paths.deck(),
                paths.polygons(),
                paths.log(),
                AtomicFile.draftOf(paths.manifest())));
    for (String suffix : List.of("", "-wal", "-shm", "-journal")) {
      files.add(Path.of(paths.journal() + suffix));
    }
    return files;
  }

  /** The manifest vouches for these files, so a power cut must not find it on disk without them. */
  private static void flush(FolderPaths paths) throws IOException {
    Stream<Path> inputs = Stream.of(paths.studyFile(), paths.start()).filter(Files::exists);
    try (Stream<Path> deck = Files.walk(paths.deck())) {
      for (Path written : Stream.concat(deck, inputs).toList()) {
        try (FileChannel channel = FileChannel.open(written, StandardOpenOption.READ)) {
          channel.force(true);
        }
      }
    }
  }
}
