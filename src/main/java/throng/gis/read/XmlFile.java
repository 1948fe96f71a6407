package throng.gis.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import throng.engine.TextFiles;
import throng.gis.read.FeatureReader.BrokenFileException;
import throng.gis.read.FeatureReader.Bytes;

/** Streams XML without following document types or entities. */
final class XmlFile {
  private static final int HEAD_BYTES = 200;
  private static final Pattern LEGACY_ENCODING =
      Pattern.compile("(?i)\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!utf)([a-z][\\w.-]*)");

  /** Pulls a document's events to its end. */
  interface Walker {
    void walk(XMLStreamReader xml) throws XMLStreamException, IOException;
  }

  private XmlFile() {}

  static void read(Bytes bytes, Walker walker) throws IOException {
    try (InputStream in = new BufferedInputStream(bytes.open());
        Reader text = decoded(in)) {
      walker.walk(parserFactory().createXMLStreamReader(text));
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException cause) {
        throw cause;
      }
      String where = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber();
      throw new BrokenFileException("its XML is malformed or cut off" + where, e);
    }
  }

  private static XMLInputFactory parserFactory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Many exporters use the prefixes gx and xsi without declaring them.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // With no DTD these limits count only the likes of "&lt;", which large exports are full of.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    return factory;
  }

  /** The text from its first tag on, since XML allows no blank line before its declaration. */
  private static Reader decoded(InputStream in) throws IOException {
    in.mark(HEAD_BYTES);
    Matcher declared = LEGACY_ENCODING.matcher(new String(in.readNBytes(HEAD_BYTES), ISO_8859_1));
    in.reset();
    BufferedReader text;
    if (!declared.lookingAt()) {
      text = TextFiles.reader(in);
    } else if (Charset.isSupported(declared.group(1))) {
      Charset charset = Charset.forName(declared.group(1));
      text = new BufferedReader(new InputStreamReader(in, charset.newDecoder()));
    } else {
      throw new BrokenFileException("it declares the unknown encoding " + declared.group(1));
    }
    do {
      text.mark(1);
    } while (Character.isWhitespace(text.read()));
    text.reset();
    return text;
  }
}
