package org.linklab.lab;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eclipse.jetty.http.HttpStatus;

/** The answer to a request. A refusal is a plain sentence. */
record Reply(int status, String type, ByteBuffer body, Map<String, String> headers) {
    static final String JSON = "application/json";

    private static final String TEXT = "text/plain; charset=utf-8";
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "csv", "text/csv; charset=utf-8",
            "yaml", "application/yaml",
            "json", JSON,
            "svg", "image/svg+xml",
            "png", "image/png",
            "pdf", "application/pdf");

    /** Returns content of the type that a file name's ending stands for. */
    static Reply file(String name, byte[] content) {
        String type = TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), TEXT);
        return new Reply(HttpStatus.OK_200, type, ByteBuffer.wrap(content), Map.of());
    }

    static Reply json(Object value) {
        return file(".json", Json.write(value));
    }

    static Reply refusal(int status, String message) {
        return new Reply(status, TEXT, StandardCharsets.UTF_8.encode(message), Map.of());
    }

    Reply with(String header, String value) {
        return new Reply(status, type, body, Map.of(header, value));
    }
}
