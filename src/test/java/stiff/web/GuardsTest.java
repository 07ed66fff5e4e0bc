package stiff.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuardsTest extends ServerFixture {

    @Test
    void listensOnLoopbackAndMovesWhenItsPortIsTaken() throws IOException {
        assertThat(server.address().getHost()).isEqualTo("127.0.0.1");
        try (LocalServer second = Served.start(server.port())) {
            assertThat(second.port()).isNotEqualTo(server.port());
            assertThat(new Client(second.port()).get("/editor/").status()).isEqualTo(200);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:PORT, 200",
        "LOCALHOST:PORT, 200",
        "other.invalid:PORT, 403",
        "localhost.other.invalid:PORT, 403",
        "127.0.0.1:1, 403",
        "localhost, 403",
        "'', 403"
    })
    void answersOnlyToItsOwnName(String host, int status) throws IOException {
        assertThat(client.send("GET /editor/main.js", host.replace("PORT", "" + server.port()), new byte[0])
                        .status())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({
        "http://127.0.0.1:PORT, 200",
        "http://other.invalid, 403",
        "http://127.0.0.1:1, 403",
        "https://127.0.0.1:PORT, 403",
        "null, 403"
    })
    void takesPostsOnlyFromItsOwnPages(String origin, int status) throws IOException {
        Client.Reply reply = client.post("open", "a", "Origin: " + origin.replace("PORT", "" + server.port()));
        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.head()).doesNotContain("access-control");
    }

    @Test
    void anotherSiteMayLinkHereButNotEmbed() throws IOException {
        assertThat(client.get("/editor/", "Sec-Fetch-Site: cross-site", "Sec-Fetch-Dest: document")
                        .status())
                .isEqualTo(200);
        assertThat(client.get("/editor/", "Sec-Fetch-Site: cross-site", "Sec-Fetch-Dest: image")
                        .status())
                .isEqualTo(403);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/pom.xml",
                "/../pom.xml",
                "/editor/../../pom.xml",
                "/editor/%2e%2e/%2e%2e/pom.xml",
                "/editor/examples/../../../pom.xml",
                "/editor/..%5c..%5cpom.xml",
                "/stiff/web/Gate.class",
                "/editor/codemirror/../../LICENSE"
            })
    void servesNothingButItsOwnTable(String path) throws IOException {
        assertThat(client.get(path).status()).isEqualTo(404);
    }

    @Test
    void eachAddressTakesItsOwnMethods() throws IOException {
        assertThat(client.get("/editor/api/solve").head()).contains(" 405 ", "allow: post");
        assertThat(client.send("PUT /index.html", "localhost:" + server.port(), new byte[1])
                        .status())
                .isEqualTo(405);
        assertThat(client.send("HEAD /editor/main.js", "localhost:" + server.port(), new byte[0]))
                .extracting("status", "body")
                .containsExactly(200, "");
    }

    @Test
    void pagesAndRefusalsCarryThePolicy() throws IOException {
        for (String path : List.of("/editor/", "/nothing")) {
            assertThat(client.get(path).head())
                    .contains("content-security-policy: default-src 'self';", "frame-ancestors 'none'", "nosniff")
                    .doesNotContain("script-src");
        }
    }

    @Test
    void aLargeRequestIsRefusedInWords() throws IOException {
        assertThat(client.post("open", "#".repeat(500_000)).status()).isEqualTo(200);
        Client.Reply reply = client.post("open", "#".repeat(3_000_000));
        assertThat(reply.status()).isEqualTo(413);
        assertThat(reply.body()).contains("500 kB");
    }

    private static String beam(int members, int loadsOnAll) {
        return IntStream.rangeClosed(0, members)
                        .mapToObj(i -> "  N" + i + ": " + i + "\n")
                        .collect(Collectors.joining("", "nodes:\n", "members:\n"))
                + IntStream.range(0, members)
                        .mapToObj(i -> "  " + i + ": {from: N" + i + ", to: N" + (i + 1) + "}\n")
                        .collect(Collectors.joining())
                + "supports: {N0: fixed}\nloads:\n" + "  - {member: all, uniform: 1, dir: down}\n".repeat(loadsOnAll);
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "download", "template"})
    void aLargeStructureIsRefusedInWords(String route) throws IOException {
        for (String text : List.of(beam(201, 1), beam(100, 11))) {
            Client.Reply reply = client.post(route, text);
            assertThat(reply.status()).isEqualTo(413);
            assertThat(reply.body()).contains("200 members", "stiff solve");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{",
                "[[[[[[[[[[[[1]]]]]]]]]]]]",
                "7",
                "{\"tables\": {\"settings\": {}, \"nodes\": [1]}}",
                "{\"a\": [1,"
            })
    void brokenJsonIsABadRequest(String body) throws IOException {
        assertThat(client.post("edit", body).status()).isEqualTo(400);
        assertThat(client.post("check", body).status()).isEqualTo(400);
    }

    @Test
    void aFaultIsLoggedAndShowsNoDetail() throws IOException {
        List<String> log = new CopyOnWriteArrayList<>();
        HttpServer faulty = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        int port = faulty.getAddress().getPort();
        Function<Request, Response> route = request -> {
            throw new StackOverflowError("inner detail");
        };
        try (Workers workers = new Workers(1, 1, Duration.ofMinutes(1))) {
            faulty.createContext(
                    "/", new Router(new Gate(port), Map.of(), Map.of("editor/api/solve", route), workers, log::add));
            faulty.start();
            Client.Reply reply = new Client(port).post("solve", "");
            assertThat(reply.status()).isEqualTo(500);
            assertThat(reply.body()).contains("fault of the program").doesNotContain("inner detail", "java.");
            assertThat(log).singleElement().asString().contains("inner detail").doesNotContain("\n");
        } finally {
            faulty.stop(0);
        }
    }
}
