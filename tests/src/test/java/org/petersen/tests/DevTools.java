package org.petersen.tests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One tab of a headless Chromium, driven through its DevTools pipe, which needs neither a driver nor a port. */
final class DevTools {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** No name resolves, so that a faulty page is seen to ask, but reaches nobody. */
    private static final String FLAGS = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync"
            + " --disable-background-networking --disable-component-update --disable-dev-shm-usage"
            + " --host-resolver-rules='MAP * ~NOTFOUND' --remote-debugging-pipe";

    /** The events so far. */
    final List<JsonNode> events = new ArrayList<>();

    private final BlockingQueue<JsonNode> inbox = new LinkedBlockingQueue<>();
    private final Process process;
    private String session = "";
    private int count;

    DevTools(Path chromium) throws IOException {
        Path profile = Files.createTempDirectory("chromium");
        String sandbox = System.getProperty("user.name").equals("root") ? " --no-sandbox" : "";
        String script = "exec \"$0\" " + FLAGS + sandbox + " --user-data-dir=\"$1\" 3<&0 4>&1 </dev/null >/dev/null";
        process = new ProcessBuilder("sh", "-c", script, chromium.toString(), profile.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> close(profile)));
        Thread reader = new Thread(this::read);
        reader.setDaemon(true);
        reader.start();
        JsonNode target = send("Target.createTarget", Map.of("url", "about:blank"));
        session = send("Target.attachToTarget", Map.of("targetId", target.get("targetId"), "flatten", true))
                .get("sessionId")
                .asText();
        Stream.of("Page", "Runtime", "Log", "Network").forEach(domain -> send(domain + ".enable", Map.of()));
    }

    static Optional<Path> find() {
        return Stream.of("chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(dir -> Path.of(dir, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    JsonNode send(String method, Map<String, ?> parameters) {
        int id = ++count;
        ObjectNode message = JSON.valueToTree(Map.of("id", id, "method", method, "params", parameters));
        if (!session.isEmpty()) {
            message.put("sessionId", session);
        }
        try {
            process.getOutputStream().write(JSON.writeValueAsBytes(message));
            process.getOutputStream().write(0);
            process.getOutputStream().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        JsonNode answer = next(reply -> reply.path("id").asInt() == id);
        if (answer.has("error")) {
            throw new IllegalStateException(method + ": " + answer.get("error"));
        }
        return answer.get("result");
    }

    void await(String event) {
        Predicate<JsonNode> wanted = message -> message.path("method").asText().equals(event);
        if (events.stream().noneMatch(wanted)) {
            next(wanted);
        }
    }

    private JsonNode next(Predicate<JsonNode> wanted) {
        try {
            while (true) {
                JsonNode message = inbox.poll(2, TimeUnit.MINUTES);
                if (message == null || message.isMissingNode()) {
                    throw new IllegalStateException("Chromium does not answer");
                }
                if (message.has("method")) {
                    events.add(message);
                }
                if (wanted.test(message)) {
                    return message;
                }
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private void read() {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        try (InputStream in = process.getInputStream()) {
            for (int b = in.read(); b >= 0; b = in.read()) {
                if (b != 0) {
                    message.write(b);
                } else {
                    inbox.add(JSON.readTree(message.toByteArray()));
                    message.reset();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            inbox.add(JSON.missingNode());
        }
    }

    /** Chromium ends when its pipe closes. */
    private void close(Path profile) {
        try {
            process.getOutputStream().close();
            if (!process.waitFor(5, TimeUnit.SECONDS)) {
                process.destroyForcibly().waitFor();
            }
            try (Stream<Path> files = Files.walk(profile)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
