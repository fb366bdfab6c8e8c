package welltree.tests.harness;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import welltree.files.folder.FolderPaths;
import welltree.files.folder.StudyFolder;
import welltree.persistence.format.StreamIds;
import welltree.persistence.journal.Journal;
import welltree.persistence.query.StudyView;

/** What a study's journal says about its simulations, read behind the program's back. */
public record JournalInspector(Journal journal, String studyId) {
  private static final Pattern STARTED = Pattern.compile("Simulating ([\\w-]+)/([\\w-]+)/");

  /** For a study with its own journal, once its folder is set up. */
  public static JournalInspector of(Path folder) throws IOException {
    StudyFolder study = whenSetUp(folder);
    return new JournalInspector(study.journal(), study.manifest().id());
  }

  public static JournalInspector of(Path folder, Postgres database) throws IOException {
    return new JournalInspector(database.journal(), whenSetUp(folder).manifest().id());
  }

  /** When each simulation's result was journaled, in epoch milliseconds, by key. */
  public Map<String, Long> journaled() {
    String prefix = StreamIds.simulation(studyId, "");
    return journal
        .select(
            "SELECT persistence_id, write_timestamp FROM event_journal WHERE"
                + " event_ser_manifest LIKE 'simulation-succeeded%' AND persistence_id LIKE ?",
            row -> Map.entry(row.getString(1).substring(prefix.length()), row.getLong(2)),
            prefix + "%")
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  public void awaitJournaled(int simulations) {
    await("journaled simulations")
        .atMost(Jvm.PATIENCE)
        .pollInterval(Duration.ofMillis(40))
        .until(() -> journaled().size() >= simulations);
  }

  public StudyView view() {
    return new StudyView(journal, studyId).refresh();
  }

  /** The key of each simulation of this study that a node's log shows as started, in order. */
  public List<String> startedIn(String log) {
    return STARTED
        .matcher(log)
        .results()
        .filter(start -> start.group(1).equals(studyId))
        .map(start -> start.group(2))
        .toList();
  }

  /** What must not depend on slots, nodes or faults. */
  public static JsonNode answer(Path folder) throws IOException {
    ObjectNode results =
        (ObjectNode) new ObjectMapper().readTree(new FolderPaths(folder).results().toFile());
    return results.retain("status", "base", "simulations", "best", "solutions");
  }

  private static StudyFolder whenSetUp(Path folder) throws IOException {
    await("a study in " + folder).atMost(Jvm.PATIENCE).until(() -> StudyFolder.existsAt(folder));
    return StudyFolder.open(folder);
  }
}
