package throng.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A Chromium of the test's own, without a window or a network, driven by the DevTools protocol. */
final class Browser implements WebSocket.Listener {
  private static final int PATIENCE_SECONDS = 60;

  private final Process process;
  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private final StringBuilder message = new StringBuilder();
  private WebSocket socket;
  private String session;
  private int calls;

  /** Skips the test if Chromium is not installed. */
  Browser(Path profile) throws Exception {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "chromium"))),
        "This test needs the program chromium.");
    process =
        new ProcessBuilder(
                "chromium",
                "--headless",
                // Its sandbox does not start as root, as in a container.
                "--no-sandbox",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--no-proxy-server",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile,
                "about:blank")
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      connect(profile.resolve("DevToolsActivePort"));
    } catch (Exception | AssertionError failure) {
      close();
      throw failure;
    }
  }

  private void connect(Path portFile) throws Exception {
    await(
        "Chromium's start",
        () -> Files.exists(portFile) && Files.readAllLines(portFile).size() > 1);
    List<String> address = Files.readAllLines(portFile);
    socket =
        HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .build()
            .newWebSocketBuilder()
            .buildAsync(URI.create("ws://127.0.0.1:" + address.get(0) + address.get(1)), this)
            .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    JsonElement tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
    session =
        call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .get("sessionId")
            .getAsString();
  }

  /** A narrow screen is a phone's. */
  void open(Path page, int width, int height) throws Exception {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", width < 600));
    value("window.isOld = true");
    call("Page.navigate", Map.of("url", page.toUri().toString()));
    await("!window.isOld && document.readyState == 'complete'");
  }

  JsonElement value(String script) throws Exception {
    JsonObject reply =
        call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true));
    if (reply.has("exceptionDetails")) {
      throw new AssertionError(script + " threw " + reply);
    }
    return reply.getAsJsonObject("result").get("value");
  }

  String text(String selector) throws Exception {
    return value("document.querySelector('" + selector + "').innerText").getAsString();
  }

  /** Presses the mouse at these shares of an element's width and height. */
  void click(String selector, double across, double down) throws Exception {
    JsonArray box =
        value(
                "{ const e = document.querySelector('"
                    + selector
                    + "'); e.scrollIntoView({block: 'nearest'});"
                    + " const r = e.getBoundingClientRect(); [r.x, r.y, r.width, r.height] }")
            .getAsJsonArray();
    double x = box.get(0).getAsDouble() + across * box.get(2).getAsDouble();
    double y = box.get(1).getAsDouble() + down * box.get(3).getAsDouble();
    for (String type : List.of("mousePressed", "mouseReleased")) {
      call(
          "Input.dispatchMouseEvent",
          Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", 1));
    }
  }

  void await(String script) throws Exception {
    await(script, () -> value(script).getAsBoolean());
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.call()) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError("Waited in vain for " + what);
      }
      Thread.sleep(20);
    }
  }

  JsonObject call(String method, Map<String, Object> parameters) throws Exception {
    JsonObject request =
        new Gson()
            .toJsonTree(Map.of("id", ++calls, "method", method, "params", parameters))
            .getAsJsonObject();
    if (session != null) {
      request.addProperty("sessionId", session);
    }
    socket.sendText(request.toString(), true).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    while (true) {
      String text = messages.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      if (text == null) {
        throw new AssertionError("Chromium did not answer " + request);
      }
      JsonObject reply = JsonParser.parseString(text).getAsJsonObject();
      if (reply.has("error")) {
        throw new AssertionError(request + " gave " + reply);
      }
      if (reply.has("id")) {
        return reply.getAsJsonObject("result");
      }
    }
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean isLast) {
    message.append(part);
    if (isLast) {
      messages.add(message.toString());
      message.setLength(0);
    }
    from.request(1);
    return null;
  }

  void close() throws InterruptedException {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().waitFor();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
