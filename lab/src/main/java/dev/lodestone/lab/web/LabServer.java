package dev.lodestone.lab.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.lodestone.classic.Algorithm;
import dev.lodestone.lab.race.Runners;
import dev.lodestone.lab.show.Assets;
import dev.lodestone.lab.show.TraceJson;
import dev.lodestone.lab.show.Traces;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** The lab's web server. It serves a fixed set of files from memory, traces and races. */
public final class LabServer implements AutoCloseable {
  private static final int THREADS = 8;
  private static final int MAX_TRACE_REQUEST = 32 << 10;
  private static final int MAX_TRACE_TEXT = 2000;
  private static final int MAX_TRACE_PATTERN = 100;

  /** Attempts times pattern length. */
  private static final int MAX_TRACE_SIZE = 50_000;

  private record File(String type, String content) {}

  private record Entry(String id, String name, String citation, String idea) {}

  private record Catalogue(List<Entry> algorithms, List<String> usual, int maxUpload) {}

  private record TraceRequest(
      @Nullable String algorithm, @Nullable String pattern, @Nullable String text) {}

  private final Map<String, File> files =
      Map.of(
          "/", own("index.html", "text/html"),
          "/icon.svg", own("icon.svg", "image/svg+xml"),
          "/lab.css", new File("text/css", Assets.styles() + Assets.own("web/lab.css")),
          "/charts.js", new File("text/javascript", Assets.chartScript()),
          "/main.js", own("main.js", "text/javascript"),
          "/common.js", own("common.js", "text/javascript"),
          "/step.js", own("step.js", "text/javascript"),
          "/lane.js", own("lane.js", "text/javascript"),
          "/race.js", own("race.js", "text/javascript"));

  private final Races races = new Races();
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private final HttpServer server;

  /** Starts serving on a port of 127.0.0.1; 0 takes any that is free. */
  public LabServer(int port) throws IOException {
    // In seconds. The JDK's server has no other way to stop a stalled upload from holding a thread.
    System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "30");
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    server = HttpServer.create(new InetSocketAddress(loopback, port), 0);
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  private static File own(String name, String type) {
    return new File(type, Assets.own("web/" + name));
  }

  public String address() {
    InetSocketAddress bound = server.getAddress();
    return "http://" + bound.getAddress().getHostAddress() + ":" + bound.getPort() + "/";
  }

  private void handle(HttpExchange http) throws IOException {
    try (http) {
      Exchange exchange = new Exchange(http);
      try {
        exchange.requireLocal();
        route(exchange);
      } catch (Refusal | IllegalArgumentException e) {
        int status = e instanceof Refusal refusal ? refusal.status : 400;
        exchange.sendJson(status, Map.of("error", String.valueOf(e.getMessage())));
      }
    }
  }

  private void route(Exchange exchange) throws IOException {
    switch (exchange.path()) {
      case "/api/trace" ->
          exchange.sendJson(200, trace(exchange.read(TraceRequest.class, MAX_TRACE_REQUEST)));
      case "/api/race" -> races.serve(exchange);
      case "/api/catalogue" -> {
        exchange.requireMethod("GET");
        List<Entry> entries =
            Algorithm.all().stream()
                .map(each -> new Entry(each.id(), each.name(), each.citation(), each.idea()))
                .toList();
        exchange.sendJson(200, new Catalogue(entries, Runners.USUAL, RaceRequest.MAX_TEXT));
      }
      default -> {
        File file = files.get(exchange.path());
        if (file == null) {
          throw new Refusal(404, "there is no such page");
        }
        exchange.requireMethod("GET");
        exchange.send(200, file.type(), file.content());
      }
    }
  }

  private static TraceJson trace(TraceRequest request) {
    byte[] pattern = Objects.requireNonNullElse(request.pattern(), "").getBytes(UTF_8);
    byte[] text = Objects.requireNonNullElse(request.text(), "").getBytes(UTF_8);
    Refusal.unlessWithin("the pattern's length in bytes", pattern.length, 1, MAX_TRACE_PATTERN);
    Refusal.unlessWithin("the text's length in bytes", text.length, 0, MAX_TRACE_TEXT);
    Algorithm algorithm = Algorithm.byId(Objects.requireNonNullElse(request.algorithm(), ""));
    return TraceJson.of(algorithm, Traces.bounded(algorithm, pattern, text, MAX_TRACE_SIZE));
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
