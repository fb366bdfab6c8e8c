package welltree.persistence.journal;

import java.util.List;
import welltree.persistence.format.StoredForm;
import welltree.persistence.format.StreamIds;
import welltree.persistence.study.StudyEvent;

/** The studies that a cluster carries, as opposed to one process on its own. */
public record ClusterStudies(Journal journal) {

  public void add(String studyId) {
    journal.update(
        "INSERT INTO cluster_study VALUES (?, ?) ON CONFLICT DO NOTHING",
        studyId,
        StreamIds.study(studyId));
  }

  /** Those that are not paused, and have not finished with nothing asked of them since. */
  public List<String> unfinished() {
    String paused = inAnyFormat(StudyEvent.Paused.class);
    return journal.select(
        """
                SELECT id FROM cluster_study s
                WHERE (SELECT event_ser_manifest FROM event_journal e
                       WHERE e.persistence_id = s.persistence_id
                       ORDER BY sequence_number DESC LIMIT 1) NOT LIKE ?
                AND coalesce((SELECT event_ser_manifest FROM event_journal e
                              WHERE e.persistence_id = s.persistence_id
                              AND (event_ser_manifest LIKE ? OR event_ser_manifest LIKE ?)
                              ORDER BY sequence_number DESC LIMIT 1), '') NOT LIKE ?
                """,
        row -> row.getString(1),
        inAnyFormat(StudyEvent.Finished.class),
        paused,
        inAnyFormat(StudyEvent.Resumed.class),
        paused);
  }

  private static String inAnyFormat(Class<? extends StudyEvent> event) {
    return StoredForm.typeOf(event).name() + "%";
  }
}
