package stiff.web;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;

/** One server, and a client of it, for all the tests of a class that extends this. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ServerFixture {
    LocalServer server;
    Client client;

    @BeforeAll
    void start() throws IOException {
        server = Served.start(0);
        client = new Client(server.port());
    }

    @AfterAll
    void stop() {
        server.close();
    }
}
