package throng.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import javax.swing.text.html.HTMLDocument;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.StyleSheet;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import throng.engine.About;
import throng.engine.Model;
import throng.views.Colors;

/** The About tab: the model's page of the manual, from {@code throng/pages/NAME.md}. */
final class ModelPage {
  private ModelPage() {}

  static JComponent of(Model model) {
    HTMLEditorKit kit = new HTMLEditorKit();
    JEditorPane page = new JEditorPane();
    page.setEditorKit(kit);
    page.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
    StyleSheet style = ((HTMLDocument) page.getDocument()).getStyleSheet();
    style.addRule(
        "body { margin: 0 8px 8px 8px } h1 { font-size: 1.4em } h2 { font-size: 1.15em; margin:"
            + " 14px 0 0 0 }");
    style.addRule(
        "p { margin-top: 6px } ul, ol { margin: 4px 0 0 16px } li { margin-top: 3px } code {"
            + " font-size: 1em }");
    page.setText(html(markdown(model.about())));
    page.setEditable(false);
    page.setBackground(Colors.PAPER);
    page.setCaretPosition(0);
    return new JScrollPane(page);
  }

  private static String markdown(About about) {
    try (InputStream in =
        ModelPage.class.getResourceAsStream("/throng/pages/" + about.name() + ".md")) {
      return in == null
          ? "# " + about.title() + "\n\n" + about.summary()
          : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String html(String markdown) {
    List<Extension> tables = List.of(TablesExtension.create());
    String html =
        HtmlRenderer.builder()
            .extensions(tables)
            .build()
            .render(Parser.builder().extensions(tables).build().parse(markdown));
    // Links and pictures lead into the manual, which is not here; wide blocks must wrap.
    return html.replaceAll("</?a\\b[^>]*>|<img[^>]*>|<!--.*?-->", "")
        .replaceAll("(?s)<pre><code[^>]*>(.*?)</code></pre>", "<p><code>$1</code></p>");
  }
}
