package dev.lodestone.lab.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParseException;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import dev.lodestone.lab.show.Json;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** One request and its answer, with the checks that keep other sites' pages out. */
final class Exchange {
  /** Any port, so that the lab works through a forwarded one. */
  private static final Pattern LOOPBACK =
      Pattern.compile("(localhost|127\\.0\\.0\\.1|\\[::1])(:[0-9]+)?");

  private static final String JSON = "application/json";

  private final HttpExchange http;

  Exchange(HttpExchange http) {
    this.http = http;
  }

  /** A foreign Host is a name that was pointed at this machine; a foreign Origin, another page. */
  void requireLocal() {
    List<String> hosts = http.getRequestHeaders().getOrDefault("Host", List.of());
    if (hosts.size() != 1 || !LOOPBACK.matcher(hosts.get(0).toLowerCase(Locale.ROOT)).matches()) {
      throw new Refusal(403, "the lab answers only to localhost and 127.0.0.1");
    }
    for (String origin : http.getRequestHeaders().getOrDefault("Origin", List.of())) {
      if (!origin.equalsIgnoreCase("http://" + hosts.get(0))) {
        throw new Refusal(403, "the lab answers only to its own page");
      }
    }
  }

  String path() {
    return String.valueOf(http.getRequestURI().getRawPath());
  }

  void requireMethod(String method) {
    if (!http.getRequestMethod().equals(method)) {
      http.getResponseHeaders().set("Allow", method);
      throw new Refusal(405, "use " + method + " here");
    }
  }

  /** Reads a posted object of at most so many bytes. */
  <T> T read(Class<T> type, int limit) throws IOException {
    requireMethod("POST");
    if (!String.valueOf(http.getRequestHeaders().getFirst("Content-Type")).startsWith(JSON)) {
      throw new Refusal(415, "send " + JSON);
    }
    byte[] body = http.getRequestBody().readNBytes(limit + 1);
    if (body.length > limit) {
      throw new Refusal(413, "the request is over " + limit + " bytes; use a shorter text");
    }
    try {
      T request = Json.GSON.fromJson(new String(body, UTF_8), type);
      if (request != null) {
        return request;
      }
    } catch (JsonParseException e) {
      throw new IllegalArgumentException("the request is not JSON of the right shape", e);
    }
    throw new Refusal(400, "the request is empty");
  }

  void send(int status, String type, String content) throws IOException {
    byte[] bytes = content.getBytes(UTF_8);
    boolean bodiless = http.getRequestMethod().equals("HEAD");
    begin(status, type, bodiless ? -1 : bytes.length);
    if (!bodiless) {
      http.getResponseBody().write(bytes);
    }
  }

  void sendJson(int status, Object value) throws IOException {
    send(status, JSON, Json.GSON.toJson(value));
  }

  /** Sends one more object of a stream of them, one a line. It fails once the reader has gone. */
  void stream(Object value) throws IOException {
    if (http.getResponseCode() < 0) {
      begin(200, "application/x-ndjson", 0);
    }
    http.getResponseBody().write((Json.GSON.toJson(value) + "\n").getBytes(UTF_8));
    http.getResponseBody().flush();
  }

  private void begin(int status, String type, long length) throws IOException {
    Headers headers = http.getResponseHeaders();
    headers.set("Content-Type", type + "; charset=utf-8");
    headers.set(
        "Content-Security-Policy", "default-src 'self'; base-uri 'none'; frame-ancestors 'none'");
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Cache-Control", "no-store");
    http.sendResponseHeaders(status, length);
  }
}
