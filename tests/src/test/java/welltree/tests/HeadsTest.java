package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import welltree.persistence.journal.Heads;
import welltree.persistence.journal.Heads.Head;
import welltree.tests.harness.Postgres;

/** How the database decides which heads are the cluster. */
class HeadsTest {
  private static final Head FIRST = new Head("first", 1);
  private static final Head SECOND = new Head("second", 2);
  private static final Head FIRST_RESTARTED = new Head("first", 3);

  @AutoClose private Postgres database;
  private Heads heads;

  @BeforeEach
  void letTheFirstHeadFoundACluster() throws Exception {
    database = Databases.onLoopback();
    database.journal().prepare();
    heads = new Heads(database.journal());
    assertThat(heads.enter(FIRST)).isEmpty();
  }

  @Test
  void aHeadSentToADeadOneBelongsToTheClusterThatItFindsAtThatAddress() {
    assertThat(heads.enter(SECOND)).containsExactly("first");
    heads.leave(FIRST);
    assertThat(heads.enter(FIRST_RESTARTED)).isEmpty();

    assertThat(heads.renew(SECOND, Set.of(FIRST_RESTARTED.uid()))).isTrue();
    assertThat(heads.renew(FIRST_RESTARTED, Set.of())).isTrue();
  }

  @Test
  void aNewFoundingSupersedesASilentClusterThoughAnAddressIsTheSame() {
    assertThat(heads.renew(SECOND, Set.of(FIRST.uid()))).isTrue();
    heads.leave(SECOND);
    assertThat(heads.enter(FIRST_RESTARTED)).isEmpty();

    assertThat(heads.renew(SECOND, Set.of(FIRST.uid()))).isFalse();
    assertThat(heads.enter(new Head("third", 4))).containsExactly("first");
  }
}
