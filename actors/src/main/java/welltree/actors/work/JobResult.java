package welltree.actors.work;

import java.time.Duration;
import welltree.actors.wire.WireMessage;
import welltree.engine.simulation.Forecast;

/** How a job ended, and on which node. */
public sealed interface JobResult extends WireMessage {
  String jobId();

  record Succeeded(String jobId, String node, Forecast forecast, Duration took)
      implements JobResult {}

  record Failed(String jobId, String node, String reason, String log, boolean permanent)
      implements JobResult {}
}
