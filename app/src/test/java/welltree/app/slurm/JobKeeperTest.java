package welltree.app.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.actors.work.QueueStatus;
import welltree.files.results.Workload;

class JobKeeperTest implements BatchQueue {
  private final Map<String, String> states = new LinkedHashMap<>();
  private int submitted;
  private int mostSubmitted = Integer.MAX_VALUE;

  @TempDir Path logs;

  @Override
  public List<SlurmJob> jobs() {
    return states.entrySet().stream()
        .map(job -> new SlurmJob(job.getKey(), job.getValue(), "Priority"))
        .toList();
  }

  @Override
  public String submit() throws IOException {
    if (submitted >= mostSubmitted) {
      throw new IOException("sbatch: error: QOSMaxSubmitJobPerUserLimit");
    }
    states.put(String.valueOf(++submitted), "PENDING");
    return String.valueOf(submitted);
  }

  @Override
  public void cancel(List<String> ids) {
    ids.forEach(id -> states.put(id, "CANCELLED"));
  }

  private JobKeeper keeping(int jobs) throws Exception {
    JobKeeper keeper = new JobKeeper(this, jobs, logs);
    keeper.replenish();
    return keeper;
  }

  private void endNewest(JobKeeper keeper, String state, int times) throws Exception {
    for (int time = 0; time < times; time++) {
      states.put(String.valueOf(submitted), state);
      keeper.replenish();
    }
  }

  private static void giveAResult(JobKeeper keeper, int job) {
    keeper.observe(List.of(new QueueStatus.NodeLoad("job " + job + " on 10.0.0.1:1", 1, 1, 1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"COMPLETED", "TIMEOUT", "PREEMPTED", "SUSPENDED", "A_STATE_TO_COME"})
  void aJobThatNeitherWaitsNorRunsIsCancelledAndReplaced(String state) throws Exception {
    JobKeeper keeper = keeping(2);
    states.put("1", "RUNNING");
    states.put("2", state);

    assertThat(keeper.replenish()).isEqualTo(new Workload.Jobs(1, 1, List.of()));
    assertThat(states).isEqualTo(Map.of("1", "RUNNING", "2", "CANCELLED", "3", "PENDING"));
  }

  @Test
  void aJobThatSlurmHasForgottenIsReplaced() throws Exception {
    JobKeeper keeper = keeping(1);
    states.clear();
    keeper.replenish();

    assertThat(states).containsOnlyKeys("2");
  }

  @Test
  void jobsThatSqueueNeverListsAreNotReplacedWithoutEnd() throws Exception {
    JobKeeper keeper = keeping(3);
    for (int look = 0; look < 20; look++) {
      states.clear();
      keeper.replenish();
    }

    assertThat(submitted).isEqualTo(6);
    assertThat(keeper.whyHopeless().orElseThrow()).contains("1, 2, 3, 4, 5, 6", "lists none");
  }

  @Test
  void jobsInTheQueueAreAdoptedAndASurplusOfWaitingOnesIsCancelled() throws Exception {
    states.put("a", "PENDING");
    states.put("b", "PENDING");
    states.put("c", "RUNNING");

    assertThat(keeping(2).replenish()).isEqualTo(new Workload.Jobs(1, 1, List.of("Priority")));
    assertThat(states).isEqualTo(Map.of("a", "PENDING", "b", "CANCELLED", "c", "RUNNING"));
  }

  @Test
  void failuresFromBeforeAResumeDoNotCount() throws Exception {
    List.of("a", "b", "c", "d", "e").forEach(job -> states.put(job, "FAILED"));

    assertThat(keeping(1).whyHopeless()).isEmpty();
  }

  @Test
  void jobsThatKeepFailingAreGivenUpWithTheLastLog() throws Exception {
    Files.writeString(logs.resolve("job-4.log"), "Loading the deck\n");
    JobKeeper keeper = keeping(1);
    endNewest(keeper, "OUT_OF_MEMORY", 3);
    assertThat(keeper.whyHopeless()).isEmpty();

    states.put("4", "COMPLETING");
    keeper.replenish();
    states.put("4", "OUT_OF_MEMORY");
    keeper.replenish();

    assertThat(keeper.whyHopeless().orElseThrow())
        .contains("job 4, ended as OUT_OF_MEMORY", "--mem", "Loading the deck");
  }

  @Test
  void threeTimeoutsWithoutAResultAreEnoughHoweverManyJobsThereAre() throws Exception {
    JobKeeper keeper = keeping(50);
    endNewest(keeper, "TIMEOUT", 2);
    assertThat(keeper.whyHopeless()).isEmpty();

    endNewest(keeper, "TIMEOUT", 1);
    assertThat(keeper.whyHopeless().orElseThrow()).contains("--time");
  }

  @Test
  void aResultFromAnyJobStartsTheCountAgain() throws Exception {
    JobKeeper keeper = keeping(2);
    endNewest(keeper, "FAILED", 4);
    giveAResult(keeper, 1);
    endNewest(keeper, "FAILED", 4);
    assertThat(keeper.whyHopeless()).isEmpty();

    giveAResult(keeper, 1);
    endNewest(keeper, "FAILED", 1);
    assertThat(keeper.whyHopeless().orElseThrow()).contains("must see the study's folder");
  }

  @Test
  void manyJobsMayFailAtOnceAfterTheyHaveWorkedAndPreemptionNeverCounts() throws Exception {
    JobKeeper keeper = keeping(2);
    giveAResult(keeper, 1);
    endNewest(keeper, "PREEMPTED", 10);
    endNewest(keeper, "FAILED", 4);
    states.put("1", "NODE_FAIL");
    keeper.replenish();

    assertThat(keeper.whyHopeless()).isEmpty();
  }

  @Test
  void aLimitOnJobsIsBorneWhileOneIsLeft() throws Exception {
    mostSubmitted = 1;
    JobKeeper keeper = keeping(3);
    endNewest(keeper, "RUNNING", 10);
    assertThat(keeper.whyHopeless()).isEmpty();

    endNewest(keeper, "COMPLETED", 5);
    assertThat(keeper.whyHopeless().orElseThrow()).contains("QOSMaxSubmitJobPerUserLimit");
  }
}
