package io.lexenum.it.support;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Types texts into report pages in headless Chromium, by way of {@code report/probe.html}. */
public final class ReportBrowser {
  public record Job(String page, List<String> texts) {}

  /**
   * What a page shows after a text was typed and its first token chosen.
   *
   * @param tokens each as {@code KIND:text}, or {@code KIND~text} if skipped
   */
  public record View(
      List<String> tokens,
      List<String> walk,
      List<String> groups,
      List<String> notices,
      List<String> patterns,
      List<String> rows,
      List<String> speed,
      List<String> counts,
      int foreignElements,
      int elements) {}

  record Result(List<List<View>> views, List<String> errors) {}

  private final String program =
      OptionalPrograms.find("chromium", "chromium-browser", "google-chrome");

  /** For each job, a view for each of its texts. */
  public List<List<View>> visit(List<Job> jobs, Path scratch)
      throws IOException, InterruptedException {
    Path page = scratch.resolve("probe.html");
    try (InputStream in = ReportBrowser.class.getResourceAsStream("/report/probe.html")) {
      String json = escapeSurrogates(new Gson().toJson(jobs));
      String encoded = URLEncoder.encode(json, UTF_8).replace("+", "%20");
      Files.writeString(page, new String(in.readAllBytes(), UTF_8).replace("JOBS", encoded));
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                program,
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + scratch.resolve("profile"),
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium refuses to start as root otherwise.
      command.add("--no-sandbox");
    }
    command.add(page.toUri().toString());
    Matcher found =
        Pattern.compile("<pre id=\"result\">([^<]+)")
            .matcher(OptionalPrograms.run(command, scratch));
    assertWithMessage("the probe ran to its end").that(found.find()).isTrue();
    Result result = new Gson().fromJson(URLDecoder.decode(found.group(1), UTF_8), Result.class);
    assertThat(result.errors()).isEmpty();
    return result.views();
  }

  /** A lone one would not survive UTF-8. */
  private static String escapeSurrogates(String json) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      escaped.append(Character.isSurrogate(c) ? "\\u" + Integer.toHexString(c) : String.valueOf(c));
    }
    return escaped.toString();
  }
}
