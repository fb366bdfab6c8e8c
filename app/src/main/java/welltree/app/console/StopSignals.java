package welltree.app.console;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/**
 * Turns the first SIGINT or SIGTERM into an interrupt of the thread that made this, and a second
 * into an immediate end. A shutdown hook could neither tell the two apart nor set the exit code.
 */
public final class StopSignals implements AutoCloseable {
  private final Thread owner = Thread.currentThread();
  private final AtomicReference<@Nullable String> received = new AtomicReference<>();
  private final Map<String, Object> earlierHandlers = new HashMap<>();

  private StopSignals() {}

  public static StopSignals install() {
    StopSignals signals = new StopSignals();
    for (String name : List.of("INT", "TERM")) {
      signals.earlierHandlers.put(name, Signals.register(name, () -> signals.onSignal(name)));
    }
    return signals;
  }

  public boolean wasTerminated() {
    return "TERM".equals(received.get());
  }

  @Override
  public void close() {
    earlierHandlers.forEach(Signals::unregister);
  }

  private void onSignal(String name) {
    if (received.compareAndSet(null, name)) {
      owner.interrupt();
    } else {
      // As safe as kill -9, which every study survives.
      Runtime.getRuntime().halt(ExitCodes.INTERRUPTED);
    }
  }
}
