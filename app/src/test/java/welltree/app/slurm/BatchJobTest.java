package welltree.app.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchJobTest {
  @ParameterizedTest
  @CsvSource({
    "0:59, PT59S",
    "8:00:00, PT8H",
    "48:00:00, P2D",
    "2-03:04:05, P2DT3H4M5S",
    "UNLIMITED,",
    "INVALID,"
  })
  void timesAreReadAsSlurmWritesThem(String text, Duration time) {
    assertThat(BatchJob.parseTime(text)).isEqualTo(Optional.ofNullable(time));
  }

  @ParameterizedTest
  @ValueSource(strings = {"SLURM_CPUS_ON_NODE", "LSB_DJOB_NUMPROC", "NCPUS"})
  void theCpusAreThoseOfTheAllocation(String variable) {
    assertThat(new BatchJob(Map.of(variable, "12")).cpus()).contains(12);
  }
}
