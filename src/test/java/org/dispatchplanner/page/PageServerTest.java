package org.dispatchplanner.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.Limits;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class PageServerTest {
  private static final String FLEET = "Unit,Pmin,Pmax,Marginal cost\nA,0,100,10\nB,0,100,30\n";
  private static PageServer server;
  private static PageClient client;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    server = PageServer.start(null, 0);
    client = new PageClient(server.address());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  /** The status of a request that is written by hand, as Java's client sets the host itself. */
  private static int status(String head) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.address().getPort())) {
      socket
          .getOutputStream()
          .write(
              (head
                      + "\r\n"
                      + Guard.TOKEN_HEADER
                      + ": "
                      + client.token()
                      + "\r\nConnection: close\r\n\r\n")
                  .replace("PORT", "" + server.address().getPort())
                  .getBytes(StandardCharsets.UTF_8));
      return Integer.parseInt(
          new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
              .readLine()
              .substring(9, 12));
    }
  }

  @Test
  void listensOnLoopbackAloneWithANewTokenEachTime() {
    assertThat(server.boundAddress().isLoopbackAddress()).isTrue();
    try (PageServer other = PageServer.start(null, 0)) {
      assertThat(new PageClient(other.address()).token())
          .matches("[0-9a-f]{32}")
          .isNotEqualTo(client.token());
    }
  }

  @Test
  void everyRequestForDataNeedsTheToken() throws Exception {
    Set<String> routes = new PlanningRoutes(null, new Runs(Duration.ZERO)).all().keySet();
    assertThat(routes).hasSizeGreaterThan(10);
    for (String route : routes) {
      String path = route.substring(route.indexOf(' ') + 1);
      byte[] body = route.startsWith("GET") ? null : new byte[0];
      assertThat(client.send(path, body).statusCode()).as(route).isEqualTo(403);
      assertThat(client.send(path, body, Guard.TOKEN_HEADER, "0".repeat(32)).statusCode())
          .as(route)
          .isEqualTo(403);
      assertThat(client.send(path, body, Guard.TOKEN_HEADER, client.token()).statusCode())
          .as(route)
          .isNotIn(403, 500);
    }
  }

  @Test
  void thePageItselfHoldsNoTokenAndRunsOnlyItsOwnScripts() throws Exception {
    HttpResponse<byte[]> page = client.send("/", null);
    assertThat(new String(page.body(), StandardCharsets.UTF_8))
        .contains("Dispatch Planner")
        .doesNotContain(client.token(), "http");
    assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'self'", "frame-ancestors 'none'")
        .doesNotContain("unsafe");
    assertThat(page.headers().firstValue("Referrer-Policy")).contains("no-referrer");
  }

  @ParameterizedTest
  @CsvSource({
    "127.0.0.1:PORT, 200",
    "localhost:PORT, 200",
    "other.test:PORT, 403",
    "localhost.other.test:PORT, 403",
    "127.0.0.1:1, 403",
    "127.0.0.1, 403"
  })
  void refusesAForeignHost(String host, int expected) throws IOException {
    assertThat(status("GET /api/start HTTP/1.1\r\nHost: " + host)).isEqualTo(expected);
    assertThat(status("GET / HTTP/1.1\r\nHost: " + host)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "http://127.0.0.1:PORT, 200",
    "http://other.test, 403",
    "http://127.0.0.1:1, 403",
    "https://127.0.0.1:PORT, 403",
    "null, 403"
  })
  void refusesAForeignOrigin(String origin, int expected) throws IOException {
    assertThat(status("GET /api/start HTTP/1.1\r\nHost: 127.0.0.1:PORT\r\nOrigin: " + origin))
        .isEqualTo(expected);
  }

  @Test
  void readsNoPathThatARequestNames() throws Exception {
    Path own = Files.writeString(folder.resolve("own.csv"), FLEET);
    for (String path :
        List.of(
            own.toString(), "/../Guard.class", "/%2e%2e/Guard.class", "/examples/system.xlsx")) {
      assertThat(status("GET " + path + " HTTP/1.1\r\nHost: 127.0.0.1:PORT"))
          .as(path)
          .isIn(400, 404);
    }
    assertThat(
            client
                .api("example?name=" + PageClient.encoded("../Guard.class"), new byte[0])
                .statusCode())
        .isEqualTo(404);

    Map<String, Object> choices = PageClient.choices(client.upload("fleet.csv", FLEET));
    choices.put("demand", Files.writeString(folder.resolve("load.csv"), "Demand\n50\n").toString());
    assertThat(client.post("reading?rows=9", choices).get("errors").toString())
        .contains("is not understood");
    choices.put("files", List.of(Map.of("id", own.toString(), "role", "system")));
    assertThat(client.post("reading?rows=9", choices).get("errors").toString())
        .contains("no longer held");
  }

  @Test
  void anUploadsNameIsALabelAndNothingIsWritten() throws Exception {
    JsonNode file = client.upload(folder.resolve("fleet.csv").toString(), FLEET);
    assertThat(file.get("name").asString()).isEqualTo("fleet.csv");
    assertThat(folder).isEmptyDirectory();
    assertThat(Path.of("fleet.csv")).doesNotExist();
    assertThat(client.upload("..", FLEET).get("errors").toString())
        .contains("is no name for a file");
    assertThat(client.upload("empty.csv", "").get("errors").toString())
        .contains("empty.csv: the file is empty");
  }

  @Test
  void uploadsKeepTheLimitOnAFile() throws IOException {
    assertThat(
            status(
                "POST /api/file?name=big.csv HTTP/1.1\r\nHost: 127.0.0.1:PORT\r\nContent-Length: "
                    + (Limits.FILE_BYTES + 1)))
        .isEqualTo(413);
  }

  @Test
  void uploadsGiveWayToNewerOnesWhenMemoryIsShort() {
    Uploads uploads = new Uploads(20);
    List<String> ids =
        Stream.of("a", "b").map(name -> uploads.add(Uploads.named(name, new byte[10]))).toList();
    uploads.get(ids.get(0));
    uploads.add(Uploads.named("c", new byte[10]));
    assertThat(uploads.get(ids.get(0)).path()).hasToString("a");
    assertThatThrownBy(() -> uploads.get(ids.get(1)))
        .hasMessageContaining("drop the files in again");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null", "{}", "[1]", "{\"choices\": null, \"settings\": null}"})
  void aMalformedRequestIsRefused(String body) throws Exception {
    assertThat(client.api("solve", body.getBytes(StandardCharsets.UTF_8)).statusCode())
        .isEqualTo(400);
  }

  @Test
  void aPortInUseIsBadInput() {
    assertThatThrownBy(() -> PageServer.start(null, server.address().getPort()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--port");
  }

  @Test
  void theCommandQuotesNamesThatAShellWouldActOn() throws Exception {
    Map<String, Object> choices = PageClient.choices(client.upload("-$(a) b's.csv", FLEET));
    choices.putAll(Map.of("demand", "150", "commitment", "on"));
    String id =
        client.run(
            "solve",
            Map.of(
                "choices",
                choices,
                "settings",
                Map.of("solver", "qp", "gapPercent", "0.5", "timeLimitSeconds", "")));
    assertThat(client.get("run?of=" + id).at("/outcome/command").asString())
        .isEqualTo(
            "dispatch solve './-$(a) b'\\''s.csv' --demand 150 --commit --solver qp --gap 0.005");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.csv|Unit,Pmax,Cost;A,9,9|system",
        "load shedding.csv|Unit,Pmax,Marginal cost;A,9,9|system",
        "b.csv|Hour,Demand;1,5;2,6|demand",
        "load.csv|5;6|demand",
        "wind.csv|Hour,W1;1,5;2,6|availability",
        "branch.csv|From,To,Rating;1,2,9|tables",
        "c.yaml|units: []|system",
        "d.yaml|columns: {a: name}|columns",
        "e.csv|G1,5,6;G2,7,8|"
      })
  void guessesWhatAFileIs(String name, String rows, String role) throws Exception {
    assertThat(client.upload(name, rows.replace(';', '\n')).get("role").stringValue(null))
        .isEqualTo(role);
  }

  @Test
  void aLongTableComesInPartsAndCanBeSearched() throws Exception {
    String units =
        IntStream.rangeClosed(1, 250)
            .mapToObj(unit -> "U" + unit + ",0,10," + unit + "\n")
            .collect(Collectors.joining());
    Map<String, Object> choices =
        PageClient.choices(client.upload("many.csv", "Unit,Pmin,Pmax,Marginal cost\n" + units));
    choices.put("demand", "2005");
    String sheet =
        "?book=report&sheet=Schedule&of="
            + client.run(
                "solve", Map.of("choices", choices, "settings", PageClient.DEFAULT_SETTINGS));
    JsonNode table =
        client
            .get("sheet" + sheet)
            .get("blocks")
            .valueStream()
            .filter(block -> block.get("type").asString().equals("table"))
            .findFirst()
            .orElseThrow();
    assertThat(table.get("rows")).hasSize(100);
    String part = "table" + sheet + "&top=" + table.get("top");
    assertThat(client.get(part + "&skipped=200").at("/rows/0/1/text").asString())
        .isEqualTo("5.000");
    assertThat(client.get(part + "&skipped=0&find=u201").at("/rows/0/1/hint").asString())
        .isEqualTo(
            "U201\nMarginal: free to follow the price\nIncremental cost 201.00, against a price of 201.00 $/MWh");
  }

  @Test
  void anErrorFarDownASheetIsShownOnItsCell() throws Exception {
    String units =
        IntStream.rangeClosed(1, 300)
            .mapToObj(unit -> "U" + unit + ",0," + (unit == 222 ? "ask" : "10") + ",9\n")
            .collect(Collectors.joining());
    Map<String, Object> choices =
        PageClient.choices(client.upload("far.csv", "Unit,Pmin,Pmax,Marginal cost\n" + units));
    choices.put("demand", "50");
    JsonNode reading = client.post("reading?rows=10", choices);
    assertThat(reading.at("/problems/0/cell").asString()).isEqualTo("C223");
    assertThat(reading.at("/sheets/0/rows").valueStream().map(row -> row.get("number").asInt()))
        .hasSize(11)
        .endsWith(223);
    assertThat(reading.at("/sheets/0/headers/2/read/id").asString()).isEqualTo("max_mw");
  }
}
