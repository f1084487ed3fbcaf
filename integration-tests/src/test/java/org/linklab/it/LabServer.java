package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A lab that a test has started on a free port, with its workspace in {@code results} and more jars in {@code mine}. */
final class LabServer implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    final Linklab.Running process;
    final URI address;
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    LabServer(Path folder, String... flags) throws IOException {
        Files.createDirectories(folder.resolve("mine"));
        process = Linklab.brief(folder)
                .start(Stream.concat(
                                Stream.of("lab", "--port", "0", "--threads", "1", "--plugins", "mine"),
                                Stream.of(flags))
                        .toArray(String[]::new));
        process.until("the address", () -> process.out().endsWith("\n"));
        address = URI.create(process.out().strip());
    }

    HttpResponse<String> get(String path) {
        return send(HttpRequest.newBuilder(address.resolve(path)));
    }

    HttpResponse<String> post(String path, Object body) throws IOException {
        return send(HttpRequest.newBuilder(address.resolve(path))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body))));
    }

    private HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static Map<String, Object> part(String name, Map<String, String> values) {
        return Map.of("name", name, "values", values);
    }

    static Map<String, Object> submission(
            String run, Map<String, String> settings, Map<String, Object> code, String base) {
        Map<String, Object> none = part("", Map.of());
        Map<String, Object> chain = Map.of(
                "label",
                "",
                "code",
                code,
                "decoder",
                none,
                "modulator",
                none,
                "channel",
                none,
                "stages",
                List.of(),
                "harq",
                none,
                "folder",
                base,
                "seed",
                "");
        return Map.of("run", run, "draft", Map.of("settings", settings, "chains", List.of(chain)));
    }

    static Map<String, Object> uncoded(String run, Map<String, String> settings) {
        return submission(run, settings, part("uncoded", Map.of("n", "8")), "");
    }

    /** Asserts success, and reads the answer. */
    static JsonNode json(HttpResponse<String> response) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        try {
            return JSON.readTree(response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void untilIdle() {
        process.until(
                "the runs to end", () -> json(get("api/pulse")).get("active").isEmpty());
    }

    /** Returns the columns of a results table that depend on the seed alone. */
    static List<List<String>> counts(List<Map<String, String>> rows) {
        return rows.stream()
                .map(row -> Stream.of("label", "x", "frames", "block_errors", "bit_errors")
                        .map(row::get)
                        .toList())
                .toList();
    }

    @Override
    public void close() {
        process.close();
    }
}
