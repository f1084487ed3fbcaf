package org.linklab.lab;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Lets through only the lab's own page. The token is the first step of every path, so that relative addresses carry it
 * and no cookie is needed, which the browser would also send to other ports.
 */
final class Gate extends Handler.Abstract {
    static final String LOOPBACK = "127.0.0.1";

    private static final int MAX_BODY = 1 << 20;
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private final int port;
    private final String prefix;
    private final Routes routes;

    Gate(int port, Routes routes) {
        byte[] token = new byte[16];
        new SecureRandom().nextBytes(token);
        this.port = port;
        this.prefix = "/" + HexFormat.of().formatHex(token);
        this.routes = routes;
    }

    String address() {
        return "http://" + LOOPBACK + ":" + port + prefix + "/";
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws IOException {
        Reply reply = answer(request);
        response.setStatus(reply.status());
        HttpFields.Mutable headers = response.getHeaders()
                .put(HttpHeader.CONTENT_TYPE, reply.type())
                .put(HttpHeader.CACHE_CONTROL, "no-store")
                .put("Content-Security-Policy", POLICY)
                .put("Cross-Origin-Resource-Policy", "same-origin")
                .put("Referrer-Policy", "same-origin")
                .put("X-Content-Type-Options", "nosniff");
        reply.headers().forEach(headers::put);
        response.write(true, reply.body(), callback);
        return true;
    }

    private Reply answer(Request request) throws IOException {
        HttpFields headers = request.getHeaders();
        String host = String.valueOf(headers.get(HttpHeader.HOST)).toLowerCase(Locale.ROOT);
        String origin = headers.get(HttpHeader.ORIGIN);
        String path = String.valueOf(request.getHttpURI().getPath());
        if (!isOwn(host) || (origin != null && !origin.equals("http://" + host))) {
            return Reply.refusal(HttpStatus.FORBIDDEN_403, "The lab answers only its own page, on this computer.");
        }
        if (!hasToken(path)) {
            return Reply.refusal(
                    HttpStatus.FORBIDDEN_403,
                    "Open the whole address that linklab lab printed. It changes at every start.");
        }
        if (!path.startsWith(prefix + "/")) {
            return Reply.refusal(HttpStatus.FOUND_302, "").with("Location", prefix + "/");
        }
        String route = path.substring(prefix.length() + 1);
        return switch (request.getMethod()) {
            case "GET" -> routes.get(route, Request.extractQueryParameters(request));
            case "POST" -> post(route, request);
            default -> Reply.refusal(HttpStatus.METHOD_NOT_ALLOWED_405, "Only GET and POST are served.");
        };
    }

    private boolean isOwn(String host) {
        // Browsers leave out port 80.
        String withPort = host.contains(":") ? host : host + ":80";
        return withPort.equals(LOOPBACK + ":" + port) || withPort.equals("localhost:" + port);
    }

    private boolean hasToken(String path) {
        String start = path.substring(0, Math.min(path.length(), prefix.length()));
        return MessageDigest.isEqual(prefix.getBytes(StandardCharsets.UTF_8), start.getBytes(StandardCharsets.UTF_8));
    }

    private Reply post(String route, Request request) throws IOException {
        if (!String.valueOf(request.getHeaders().get(HttpHeader.CONTENT_TYPE)).startsWith(Reply.JSON)) {
            return Reply.refusal(HttpStatus.UNSUPPORTED_MEDIA_TYPE_415, "Only JSON is taken.");
        }
        if (request.getLength() <= MAX_BODY) {
            byte[] body = Request.asInputStream(request).readNBytes(MAX_BODY + 1);
            if (body.length <= MAX_BODY) {
                return routes.post(route, body);
            }
        }
        return Reply.refusal(
                HttpStatus.PAYLOAD_TOO_LARGE_413, "A request is limited to 1 MB; put long lists in files.");
    }
}
