package welltree.app.console;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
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
      InvocationHandler handler =
          (proxy, method, arguments) -> {
            signals.onSignal(name);
            return name;
          };
      Object proxy =
          Proxy.newProxyInstance(
              StopSignals.class.getClassLoader(),
              new Class<?>[] {unsupported("SignalHandler")},
              handler);
      signals.earlierHandlers.put(name, handle(name, proxy));
    }
    return signals;
  }

  public boolean wasTerminated() {
    return "TERM".equals(received.get());
  }

  @Override
  public void close() {
    earlierHandlers.forEach(StopSignals::handle);
  }

  private void onSignal(String name) {
    if (received.compareAndSet(null, name)) {
      owner.interrupt();
    } else {
      // As safe as kill -9, which every study survives.
      Runtime.getRuntime().halt(ExitCodes.INTERRUPTED);
    }
  }

  /** By reflection, since the compiler warns of sun.misc in a way that cannot be suppressed. */
  private static Object handle(String name, Object handler) {
    Class<?> signal = unsupported("Signal");
    try {
      Method handle = signal.getMethod("handle", signal, unsupported("SignalHandler"));
      return handle.invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This Java cannot handle SIG" + name, e);
    }
  }

  private static Class<?> unsupported(String name) {
    try {
      return Class.forName("sun.misc." + name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError("This Java lacks the module jdk.unsupported", e);
    }
  }
}
