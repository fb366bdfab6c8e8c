package welltree.dashboard.api;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.concurrent.CompletionException;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.http.javadsl.Http;
import org.apache.pekko.http.javadsl.ServerBinding;
import welltree.files.folder.FolderPaths;
import welltree.files.folder.StudyFolder;

/** Serves one study on loopback. It has an actor system of its own, which outlives a rejoining. */
public final class ApiServer implements AutoCloseable {
  public static final String LOOPBACK = "127.0.0.1";
  private static final Duration TIME_TO_ANSWER = Duration.ofSeconds(1);

  private static final String SETTINGS =
      """
      pekko.stdout-loglevel = OFF
      pekko.log-dead-letters = off
      pekko.coordinated-shutdown.run-by-jvm-shutdown-hook = off
      pekko.http.server.request-timeout = 150s
      pekko.http.server.idle-timeout = 180s
      """;

  private final ActorSystem<?> system;
  private final ServerBinding binding;
  private final FolderPaths paths;
  private final ApiAddress address;
  private final Dashboard dashboard;
  private final EventStreams streams = new EventStreams();

  /** Binds {@code port}, or any free one for 0, and leaves a {@link ApiAddress} in the folder. */
  public ApiServer(
      StudyControl study, LiveStudy window, StudyFolder folder, int port, boolean staysUp)
      throws IOException {
    Config config =
        ConfigFactory.parseString(SETTINGS).withFallback(ConfigFactory.defaultReference());
    paths = folder.paths();
    dashboard = new Dashboard(folder, window);
    system = ActorSystem.create(Behaviors.empty(), "api", config);
    try {
      String token = ApiAddress.newToken();
      ApiRoutes routes =
          new ApiRoutes(
              study,
              dashboard,
              streams,
              new AccessControl(token),
              system.dispatchers().lookup(DispatcherSelector.blocking()));
      binding =
          Http.get(system)
              .newServerAt(LOOPBACK, port)
              .bind(routes.all())
              .toCompletableFuture()
              .join();
      address =
          new ApiAddress(
              "http://" + LOOPBACK + ":" + binding.localAddress().getPort(), token, staysUp);
      address.leaveIn(paths);
    } catch (CompletionException e) {
      system.terminate();
      throw new IOException("Cannot serve on " + LOOPBACK + ":" + port, e);
    } catch (IOException e) {
      system.terminate();
      throw e;
    }
  }

  public ApiAddress address() {
    return address;
  }

  /** Whether the study was paused from the dashboard, which can resume it only through here. */
  public boolean isAwaitingResume() {
    return dashboard.isAwaitingResume();
  }

  @Override
  public void close() throws IOException {
    try {
      Files.deleteIfExists(paths.apiAddress());
      streams.end();
      binding.terminate(TIME_TO_ANSWER).toCompletableFuture().join();
    } finally {
      system.terminate();
    }
  }
}
