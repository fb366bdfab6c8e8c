package welltree.persistence.journal;

import java.util.List;
import welltree.persistence.format.StoredForm;
import welltree.persistence.format.StreamIds;
import welltree.persistence.study.StudyEvent;

/** The studies that a cluster carries, as opposed to one process on its own. */
public final class ClusterStudies {
  private final Journal journal;

  public ClusterStudies(Journal journal) {
    this.journal = journal;
  }

  public void add(String studyId) {
    journal.use(
        c ->
            Sql.update(
                c,
                "INSERT INTO cluster_study VALUES (?, ?) ON CONFLICT DO NOTHING",
                studyId,
                StreamIds.study(studyId)));
  }

  /** Those whose last event is neither their end nor a pause. */
  public List<String> unfinished() {
    return journal.use(
        connection ->
            Sql.select(
                connection,
                """
                SELECT id FROM cluster_study s
                WHERE (SELECT event_ser_manifest FROM event_journal e
                       WHERE e.persistence_id = s.persistence_id
                       ORDER BY sequence_number DESC LIMIT 1) NOT IN (?, ?)
                """,
                row -> row.getString(1),
                StoredForm.nameOf(StudyEvent.Finished.class),
                StoredForm.nameOf(StudyEvent.Paused.class)));
  }
}
