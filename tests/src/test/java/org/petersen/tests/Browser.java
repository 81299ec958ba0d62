package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.petersen.internal.UserFiles;

/** The one headless Chromium of all tests. Opening a page resets it: wide, light, on screen and with scripts. */
public final class Browser {
    private static Browser shared;

    private final DevTools tools;
    private URI page;

    private Browser(DevTools tools) {
        this.tools = tools;
    }

    public static Browser open(Path file) {
        return open(file, true);
    }

    public static Browser openWithoutScripts(Path file) {
        return open(file, false);
    }

    private static Browser open(Path file, boolean scripts) {
        if (shared == null) {
            Outside.require(DevTools.find().isPresent(), "Chromium");
            try {
                shared = new Browser(new DevTools(DevTools.find().orElseThrow()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        assertThat(file).isRegularFile();
        shared.size(1400, 900).media("screen", "light");
        shared.tools.send("Emulation.setScriptExecutionDisabled", Map.of("value", !scripts));
        shared.tools.send("Log.clear", Map.of());
        shared.tools.events.clear();
        shared.page = file.toAbsolutePath().toUri();
        shared.tools.send("Page.navigate", Map.of("url", shared.page.toString()));
        shared.tools.await("Page.loadEventFired");
        return shared;
    }

    public Browser size(int width, int height) {
        tools.send(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        return this;
    }

    /** The medium is {@code screen} or {@code print}, and the scheme {@code light} or {@code dark}. */
    public Browser media(String medium, String scheme) {
        tools.send(
                "Emulation.setEmulatedMedia",
                Map.of("media", medium, "features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
        return this;
    }

    /** The value of a JavaScript expression. */
    public JsonNode evaluate(String expression) {
        JsonNode answer = tools.send("Runtime.evaluate", Map.of("expression", expression, "returnByValue", true));
        assertThat(answer.has("exceptionDetails")).as(answer.toString()).isFalse();
        return answer.at("/result/value");
    }

    /** The text that a reader sees in each visible element that a CSS selector picks. */
    public List<String> texts(String selector) {
        return strings(all(selector) + ".filter(e => e.checkVisibility())"
                + ".map(e => (e.innerText ?? e.textContent).replace(/\\s+/g, ' ').trim())");
    }

    /** Moves the mouse to the first element that a selector picks, and clicks. */
    public Browser click(String selector) {
        JsonNode box = evaluate("(e => { e.scrollIntoView({block: 'center', inline: 'center'});"
                + " return e.getBoundingClientRect().toJSON(); })(" + all(selector) + "[0])");
        double x = box.get("x").asDouble() + box.get("width").asDouble() / 2;
        double y = box.get("y").asDouble() + box.get("height").asDouble() / 2;
        for (String type : List.of("mouseMoved", "mousePressed", "mouseReleased")) {
            tools.send(
                    "Input.dispatchMouseEvent",
                    Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", 1));
        }
        return this;
    }

    public Browser type(String text) {
        tools.send("Input.insertText", Map.of("text", text));
        return this;
    }

    /** Presses {@code Tab}, {@code ArrowLeft} or {@code ArrowRight}. */
    public Browser press(String key) {
        int code = Map.of("Tab", 9, "ArrowLeft", 37, "ArrowRight", 39).get(key);
        for (String type : List.of("rawKeyDown", "keyUp")) {
            tools.send("Input.dispatchKeyEvent", Map.of("type", type, "key", key, "windowsVirtualKeyCode", code));
        }
        return this;
    }

    /** Writes a PNG of the window. */
    public Browser screenshot(Path file) {
        return save(tools.send("Page.captureScreenshot", Map.of()), file);
    }

    public Browser printTo(Path pdf) {
        media("", "light");
        return save(tools.send("Page.printToPDF", Map.of("preferCSSPageSize", true)), pdf);
    }

    /** What the console got since the page was opened, and every request but the one for the page. */
    public List<String> faults() {
        evaluate("0");
        List<String> faults = new ArrayList<>();
        for (JsonNode event : tools.events) {
            String method = event.get("method").asText();
            String url = event.at("/params/request/url").asText();
            if (method.equals("Network.requestWillBeSent")
                    && !url.startsWith("data:")
                    && !url.equals(page.toString())) {
                faults.add("request for " + url);
            } else if (method.matches("Log.entryAdded|Runtime.(exceptionThrown|consoleAPICalled)")) {
                faults.add(event.get("params").toString());
            }
        }
        return faults;
    }

    /** Asserts no fault, no broken link, no id used twice, and that a phone need not scroll the page sideways. */
    public Browser isSound() {
        assertThat(strings(all("[id]") + ".map(e => e.id)"))
                .as("ids of " + page)
                .doesNotHaveDuplicates();
        String links = all("a[href]") + ".map(a => a.getAttribute('href'))";
        assertThat(strings(links + ".filter(h => h[0] == '#' && !document.getElementById(h.slice(1)))"))
                .as("broken links in " + page)
                .isEmpty();
        for (String link : strings("[...new Set(" + links + ")].filter(h => h[0] != '#')")) {
            assertThat(URI.create(link).isAbsolute()).as(link).isFalse();
            assertThat(Path.of(page.resolve(link.replaceFirst("#.*", "")))).isRegularFile();
        }
        size(360, 740);
        assertThat(evaluate("document.documentElement.scrollWidth").asInt())
                .as("width of " + page)
                .isLessThanOrEqualTo(360);
        assertThat(faults()).as(page.toString()).isEmpty();
        return size(1400, 900);
    }

    private List<String> strings(String expression) {
        List<String> strings = new ArrayList<>();
        evaluate(expression).forEach(node -> strings.add(node.asText()));
        return strings;
    }

    private static String all(String selector) {
        return "[...document.querySelectorAll(`" + selector + "`)]";
    }

    private Browser save(JsonNode answer, Path file) {
        UserFiles.write(
                file,
                out -> out.write(Base64.getDecoder().decode(answer.get("data").asText())));
        return this;
    }
}
