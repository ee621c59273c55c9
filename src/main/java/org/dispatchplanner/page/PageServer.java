package org.dispatchplanner.page;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dispatchplanner.input.InputFile;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.report.ExitCode;
import org.dispatchplanner.report.Failure;
import org.dispatchplanner.report.text.Json;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** Serves the page on the loopback address. */
public final class PageServer implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  /** Long enough for a reload; a solve that nobody has asked after for this long is stopped. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "no-referrer",
          "Cache-Control",
          "no-store",
          "Cross-Origin-Resource-Policy",
          "same-origin");

  private final Guard guard = new Guard();
  private final Server server = new Server();
  private final ServerConnector connector;
  private final Runs runs;
  private final Map<String, Route> routes;

  private PageServer(@Nullable Path file, Duration patience) {
    this.runs = new Runs(patience);
    InputFile given = file == null ? null : InputFile.read(file);
    this.routes =
        given != null && JobRoutes.isJob(given)
            ? new JobRoutes(given).all()
            : new PlanningRoutes(given, runs).all();
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    this.connector = new ServerConnector(server, new HttpConnectionFactory(http));
  }

  /**
   * Starts to serve.
   *
   * @param file a daily job whose history to show, a system to start with, or null
   * @param port 0 for any that is free
   */
  public static PageServer start(@Nullable Path file, int port) {
    return start(file, port, PATIENCE);
  }

  static PageServer start(@Nullable Path file, int port, Duration patience) {
    PageServer page = new PageServer(file, patience);
    page.listen(port);
    return page;
  }

  private void listen(int port) {
    connector.setHost(LOOPBACK);
    connector.setPort(port);
    server.addConnector(connector);
    server.setHandler(
        new Handler.Abstract() {
          @Override
          public boolean handle(Request request, Response response, Callback callback) {
            respond(request, response, callback);
            return true;
          }
        });
    try {
      server.start();
    } catch (IOException e) {
      close();
      throw Problems.refusal(
          "--port",
          "port %s cannot be opened, perhaps as it is in use; give another, or none",
          Integer.toString(port));
    } catch (Exception e) {
      close();
      throw new IllegalStateException(e);
    }
  }

  /** With the token, which every request for data needs. */
  public URI address() {
    return URI.create(
        "http://" + LOOPBACK + ":" + connector.getLocalPort() + "/?token=" + guard.token());
  }

  InetAddress boundAddress() {
    return ((ServerSocketChannel) connector.getTransport()).socket().getInetAddress();
  }

  private void respond(Request request, Response response, Callback callback) {
    Reply reply;
    try {
      reply = answer(request);
    } catch (Refusal refusal) {
      response.setStatus(refusal.status);
      reply = Reply.of(new Json().put("errors", List.of(String.valueOf(refusal.getMessage()))));
    } catch (IOException | InterruptedException | RuntimeException | Error thrown) {
      Failure failure = Run.explain(thrown);
      response.setStatus(
          failure.ending() == ExitCode.BAD_INPUT
              ? HttpStatus.UNPROCESSABLE_ENTITY_422
              : HttpStatus.INTERNAL_SERVER_ERROR_500);
      reply = Reply.of(new Json().put("errors", failure.reasons()));
    }
    HEADERS.forEach(response.getHeaders()::put);
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, reply.type());
    response.write(true, reply.body(), callback);
  }

  private Reply answer(Request request) throws IOException, InterruptedException {
    Guard.requireOwnSite(request);
    String path = Request.getPathInContext(request);
    Optional<Reply> own =
        request.getMethod().equals("GET") ? Resources.file(path) : Optional.empty();
    if (own.isPresent()) {
      return own.get();
    }
    guard.requireToken(request);
    Route route = routes.get(request.getMethod() + " " + path);
    if (route == null) {
      throw new Refusal(HttpStatus.NOT_FOUND_404, "there is nothing at this address");
    }
    return route.answer(new Call(request));
  }

  /** Stops every solve, too. */
  @Override
  public void close() {
    runs.stopAll();
    try {
      server.stop();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
