package dev.lodestone.lab.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Speaks to a server of its own over a socket, since HTTP clients will not send a chosen Host. */
class LabServerTest {
  private static final String OWN = "Host: localhost\r\nContent-Type: application/json";

  @AutoClose private final LabServer server = new LabServer(0);

  LabServerTest() throws IOException {}

  private Socket send(String request, String headers, String body) throws IOException {
    URI address = URI.create(server.address());
    Socket socket = new Socket(address.getHost(), address.getPort());
    String head =
        request + " HTTP/1.0\r\n" + headers + "\r\nContent-Length: " + body.getBytes(UTF_8).length;
    socket.getOutputStream().write((head + "\r\n\r\n" + body).getBytes(UTF_8));
    return socket;
  }

  private String answer(String request, String headers, String body) throws IOException {
    try (Socket socket = send(request, headers, body)) {
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void itListensOnLoopbackAndForbidsOutsideRequests() throws IOException {
    assertThat(server.address()).startsWith("http://127.0.0.1:");
    assertThat(answer("GET /", OWN, "")).contains(" 200 ", "default-src 'self'", "Lodestone lab");
  }

  @ParameterizedTest
  @CsvSource({
    "GET /,Host: 127.0.0.1:9000|Origin: http://127.0.0.1:9000,200",
    "GET /,Host: other.example,403",
    "GET /,Host: localhost.other.example,403",
    "GET /,Accept: */*,403",
    "GET /,Host: localhost|Origin: http://other.example,403",
    "GET /,Host: localhost:1|Origin: http://localhost:2,403",
    "POST /api/race,Host: localhost|Origin: null,403",
    "GET /../show/theme.css,Host: localhost,404",
    "GET /index.html,Host: localhost,404",
    "POST /,Host: localhost,405",
    "GET /api/race,Host: localhost,405",
    "POST /api/trace,Host: localhost|Content-Type: text/plain,415"
  })
  void onlyItsOwnPageIsServed(String request, String headers, int status) throws IOException {
    assertThat(answer(request, headers.replace("|", "\r\n"), "")).startsWith("HTTP/1.1 " + status);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "trace|``|the request is empty",
        "trace|[1]|not JSON of the right shape",
        "trace|{'algorithm':'kmp'}|must be from 1 to 100, not 0",
        "trace|{'algorithm':'kpm','pattern':'a'}|did you mean",
        "race|{'runs':1}|runs must be from 2 to 100",
        "race|{'runs':null}|not JSON of the right shape",
        "race|{'runs':2,'lengths':[null]}|holds a null",
        "race|{'runs':2,'lengths':[5000]}|from 1 to 4096",
        "race|{'runs':2,'alphabet':4,'size':2000000000}|from 1 to 16000000",
        "race|{'runs':2,'text':'QUJD','lengths':[4]}|too few for a pattern of 4",
        "race|{'runs':2,'text':'H4sIAAAA'}|compressed"
      })
  void aBadRequestIsExplained(String path, String body, String message) throws IOException {
    assertThat(answer("POST /api/" + path, OWN, body.replace('\'', '"')))
        .startsWith("HTTP/1.1 400")
        .contains(message);
  }

  @Test
  void tracesAreBounded() throws IOException {
    assertThat(trace(1, 2001)).contains(" 400 ", "from 0 to 2000");
    assertThat(trace(100, 2000)).contains(" 400 ", "too many to show");
    assertThat(trace(1, 33_000)).contains(" 413 ", "use a shorter text");
  }

  private String trace(int m, int n) throws IOException {
    String body = "{\"algorithm\":\"naive\",\"pattern\":\"%s\",\"text\":\"%s\"}";
    return answer("POST /api/trace", OWN, body.formatted("a".repeat(m), "a".repeat(n)));
  }

  @Test
  void oneRaceRunsAtATimeAndHangingUpEndsIt() throws IOException {
    String endless =
        "{\"runs\":100,\"alphabet\":1,\"size\":16000000,\"lengths\":[4096],\"algorithms\":[\"naive\"]}";
    String brief =
        "{\"runs\":2,\"alphabet\":2,\"size\":100,\"lengths\":[4],\"algorithms\":[\"kmp\"]}";
    try (Socket first = send("POST /api/race", OWN, endless)) {
      assertThat(
              new BufferedReader(new InputStreamReader(first.getInputStream(), UTF_8)).readLine())
          .contains(" 200 ");
      assertThat(answer("POST /api/race", OWN, brief)).contains(" 429 ", "another race is running");
    }
    String after = answer("POST /api/race", OWN, brief);
    for (int retry = 0; retry < 20 && after.contains(" 429 "); retry++) {
      after = answer("POST /api/race", OWN, brief);
    }
    assertThat(after).contains("{\"progress\":1.0}", "{\"html\":", "{\"files\":");
  }
}
