package throng.experiment.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import throng.engine.AtomicFiles;
import throng.views.Video;

/** A report that needs no other file. Every text that is put in stays text. */
public final class HtmlPage {
  private static final String STYLE =
      """
      body { font: 15px/1.5 system-ui, sans-serif; color: #22262b; background: #fff;
             max-width: 52rem; margin: 2rem auto; padding: 0 1rem; }
      h2 { margin-top: 2rem; }
      table { border-collapse: collapse; width: 100%; }
      th, td { text-align: left; vertical-align: top; padding: .25rem 1rem .25rem 0;
               border-bottom: 1px solid #d5d9de; overflow-wrap: anywhere; }
      td:first-child { white-space: nowrap; }
      td:not(:last-child) { min-width: 6rem; }
      @media (max-width: 40rem) {
        body { margin-top: 1rem; }
        h1 { font-size: 1.3rem; }
        th, td { padding-right: .5rem; overflow-wrap: break-word; }
        td:not(:last-child) { min-width: 0; }
        table { display: block; overflow-x: auto; font-size: 13px; }
      }
      .wide { overflow-x: auto; white-space: nowrap; }
      img, video { max-width: 100%; }
      pre { background: #f6f7f9; padding: 1rem; overflow-x: auto; }
      """;

  private final StringBuilder html = new StringBuilder();

  public HtmlPage(String title) {
    html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n");
    html.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    element("title", title);
    html.append("<style>\n").append(STYLE).append("</style>\n");
    element("h1", title);
  }

  /** An element, such as h2, p or pre, that holds only text. */
  public HtmlPage element(String tag, String text) {
    html.append('<')
        .append(tag)
        .append('>')
        .append(escape(text))
        .append("</")
        .append(tag)
        .append(">\n");
    return this;
  }

  public HtmlPage table(List<String> header, List<List<String>> rows) {
    html.append("<table>\n<tr>");
    header.forEach(cell -> element("th", cell));
    for (List<String> row : rows) {
      html.append("</tr>\n<tr>");
      row.forEach(cell -> element("td", cell));
    }
    html.append("</tr>\n</table>\n");
    return this;
  }

  /** A table of many short cells, which scrolls sideways rather than break them. */
  public HtmlPage wideTable(List<String> header, List<List<String>> rows) {
    html.append("<div class=\"wide\">\n");
    table(header, rows);
    html.append("</div>\n");
    return this;
  }

  public HtmlPage picture(Path png, String description) throws IOException {
    html.append("<p><img alt=\"")
        .append(escape(description))
        .append("\" src=\"data:image/png;base64,");
    html.append(Base64.getEncoder().encodeToString(Files.readAllBytes(png))).append("\"></p>\n");
    return this;
  }

  /** Plays an MP4 or GIF file, which becomes a part of the page. */
  public HtmlPage video(Path file) throws IOException {
    String type = Video.isGif(file) ? "image/gif" : "video/mp4";
    return player(
        file,
        "data:" + type + ";base64," + Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
  }

  /** Plays a file that stays outside the page, which will be written into {@code folder}. */
  public HtmlPage linkedVideo(Path file, Path folder) throws IOException {
    Path from = folder.toRealPath();
    Path to = file.toRealPath();
    if (!Objects.equals(from.getRoot(), to.getRoot())) {
      return player(file, to.toUri().toASCIIString());
    }
    StringJoiner address = new StringJoiner("/");
    from.relativize(to)
        .forEach(
            name -> address.add(URLEncoder.encode(name.toString(), UTF_8).replace("+", "%20")));
    return player(file, address.toString());
  }

  private HtmlPage player(Path file, String address) {
    String source = " src=\"" + escape(address) + "\"";
    return markup(
        Video.isGif(file)
            ? "<p><img alt=\"The video\"" + source + "></p>\n"
            : "<p><video controls autoplay muted loop playsinline" + source + "></video></p>\n");
  }

  /** Adds HTML as it is, so that must hold nothing that a user wrote. */
  public HtmlPage markup(String own) {
    html.append(own);
    return this;
  }

  public void write(Path file) throws IOException {
    AtomicFiles.writeText(file, out -> out.append(html).append("</html>\n"));
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
