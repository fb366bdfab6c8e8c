package welltree.actors.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.pekko.cluster.sbr.SplitBrainResolverSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.actors.cluster.ClusterNetwork;
import welltree.actors.cluster.ClusterSize;
import welltree.actors.cluster.Endpoint;
import welltree.actors.cluster.Keys;
import welltree.engine.input.BadInputException;
import welltree.persistence.journal.Journal;

class NodeSettingsTest {
  private static final Endpoint HEAD = new Endpoint("127.0.0.1", 7355);
  private static final Journal SHARED = Journal.postgresql("jdbc:postgresql://127.0.0.1/x", null);

  @TempDir Path folder;

  private Config configOf(Journal journal, int nodes, String clusterConf) throws IOException {
    Files.writeString(folder.resolve("cluster.conf"), clusterConf);
    var network = new ClusterNetwork(HEAD, new Keys(folder), List.of(HEAD), nodes);
    return new NodeSettings(journal, network, folder, false).pekkoConfig();
  }

  @ParameterizedTest
  @CsvSource({
    "pekko.loglevel, DEBUG",
    "pekko.cluster.gossip-interval, 2s",
    "pekko.cluster.sharding.number-of-shards, 90",
    "pekko.cluster.split-brain-resolver.active-strategy, static-quorum",
    "pekko.cluster.split-brain-resolver.stable-after, 45s",
    "pekko.cluster.split-brain-resolver.down-all-when-unstable, 9s",
    "pekko.cluster.failure-detector.acceptable-heartbeat-pause, 9s",
    "pekko.remote.artery.advanced.outbound-message-queue-size, 99",
    "pekko.remote.artery.advanced.maximum-frame-size, 4MiB",
    "pekko.remote.artery.bind.port, 7356",
    "jdbc-journal.circuit-breaker.call-timeout, 90s",
    "welltree.drain-timeout, 2h"
  })
  void aUsersFileOverridesOurSettings(String key, String value) throws IOException {
    assertThat(configOf(SHARED, 0, key + " = " + value).getString(key)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({
    "pekko.remote.artery.transport, tcp, tls-tcp",
    "pekko.remote.artery.ssl.rotating-keys-engine.protocol, TLSv1.2, TLSv1.3",
    "pekko.actor.allow-java-serialization, on, off",
    "pekko.remote.artery.canonical.port, 1, 7355"
  })
  void aUsersFileCannotChangeSecurityOrTheAddress(String key, String value, String kept)
      throws IOException {
    assertThat(configOf(SHARED, 0, key + " = " + value).getString(key)).isEqualTo(kept);
  }

  /** The times are those of the table in Pekko's page on the split-brain resolver. */
  @ParameterizedTest
  @CsvSource({"0, 5, 7", "6, 5, 10", "0, 20, 13", "50, 20, 17", "100, 5, 20", "5000, 5, 30"})
  void stableAfterSuitsTheLargerOfTheSizesGiven(int option, int inFile, int seconds)
      throws IOException {
    Config config = configOf(SHARED, option, ClusterSize.KEY + " = " + inFile);

    assertThat(config.getDuration(ClusterSize.STABLE_AFTER)).isEqualTo(Duration.ofSeconds(seconds));
  }

  @Test
  void onlyHeadsThatShareAJournalStopAnUnstableClusterAndSoonerThanItsWorkMoves()
      throws IOException {
    var head = new SplitBrainResolverSettings(configOf(SHARED, 0, ""));
    var worker = new SplitBrainResolverSettings(configOf(null, 0, ""));

    assertThat(head.DownAllWhenUnstable().toMillis()).isBetween(1L, 7000L);
    assertThat(worker.DownAllWhenUnstable().toMillis()).isZero();
  }

  @Test
  void aFrameTooSmallForAForecastIsRefused() {
    assertThatThrownBy(
            () -> configOf(null, 0, "pekko.remote.artery.advanced.maximum-frame-size = 256 KiB"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("at least 2 MiB");
  }
}
