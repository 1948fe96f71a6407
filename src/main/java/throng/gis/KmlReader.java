package throng.gis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import throng.engine.TextFiles;
import throng.gis.Feature.Kind;

/** Reads the placemarks of a KML file. Document types, entities and links are not followed. */
final class KmlReader implements FeatureReader {
  private static final int HEAD_BYTES = 200;
  private static final Pattern LEGACY_ENCODING =
      Pattern.compile("(?i)\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!utf)([a-z][\\w.-]*)");
  private static final Pattern LOOSE_COMMA = Pattern.compile("\\s*,\\s*");

  private final Bytes bytes;

  KmlReader(Bytes bytes) {
    this.bytes = bytes;
  }

  @Override
  public Statements read(Consumer<Feature> consumer) throws IOException {
    try (InputStream in = new BufferedInputStream(bytes.open());
        Reader text = decoded(in)) {
      Walk walk = new Walk(parserFactory().createXMLStreamReader(text), consumer);
      walk.document();
      return new Statements("", walk.credit);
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

  /** One pass through the file. Each method reads the current element up to its end tag. */
  private static final class Walk {
    private final XMLStreamReader xml;
    private final Consumer<Feature> consumer;
    private String credit = "";

    Walk(XMLStreamReader xml, Consumer<Feature> consumer) {
      this.xml = xml;
      this.consumer = consumer;
    }

    void document() throws XMLStreamException, BrokenFileException {
      List<String> openTags = new ArrayList<>(List.of(""));
      List<String> openNames = new ArrayList<>(List.of(""));
      while (xml.hasNext()) {
        int event = xml.next();
        int parent = openTags.size() - 1;
        if (event == END_ELEMENT) {
          openTags.remove(parent);
          openNames.remove(parent);
        } else if (event == START_ELEMENT) {
          switch (tag()) {
            case "Placemark" -> placemark(openNames.stream().filter(n -> !n.isEmpty()).toList());
            case "NetworkLink" -> {
              text();
              consumer.accept(new Feature(List.of(), Kind.UNKNOWN, Map.of(), List.of()));
            }
            case "name" -> {
              String name = text().strip();
              if (List.of("Folder", "Document").contains(openTags.get(parent))) {
                openNames.set(parent, name);
              } else if (openTags.get(parent).equals("author") && credit.isEmpty()) {
                credit = name;
              }
            }
            default -> {
              openTags.add(tag());
              openNames.add("");
            }
          }
        }
      }
    }

    private void placemark(List<String> layers) throws XMLStreamException, BrokenFileException {
      List<List<Vertex>> lines = new ArrayList<>();
      Map<String, String> attributes = new HashMap<>();
      Kind otherwise = Kind.EMPTY;
      int depth = 1;
      while (depth > 0) {
        int event = xml.next();
        if (event == END_ELEMENT) {
          depth--;
        } else if (event == START_ELEMENT) {
          switch (tag()) {
            case "name" -> put(attributes, depth == 1 ? "name" : "", text());
            case "SimpleData" -> put(attributes, nameAttribute(), text());
            case "Data" -> put(attributes, nameAttribute(), childText("value"));
            case "LineString", "LinearRing" -> lines.add(line());
            case "Point" -> otherwise = skipAs(Kind.POINT);
            case "Polygon" -> otherwise = skipAs(Kind.POLYGON);
            case "Track", "Model" -> otherwise = skipAs(Kind.UNKNOWN);
            default -> depth++;
          }
        }
      }
      consumer.accept(new Feature(lines, otherwise, attributes, layers));
    }

    private List<Vertex> line() throws XMLStreamException, BrokenFileException {
      int lineNumber = xml.getLocation().getLineNumber();
      String fault = "the coordinates after line " + lineNumber + " are not longitude,latitude";
      String tuples = LOOSE_COMMA.matcher(childText("coordinates")).replaceAll(",");
      List<Vertex> line = new ArrayList<>();
      for (StringTokenizer tokens = new StringTokenizer(tuples); tokens.hasMoreTokens(); ) {
        String[] parts = tokens.nextToken().split(",", -1);
        // Four parts are what decimal commas make of a pair.
        if (parts.length < 2 || parts.length > 3) {
          throw new BrokenFileException(fault);
        }
        try {
          line.add(new Vertex(Double.parseDouble(parts[0]), Double.parseDouble(parts[1])));
        } catch (NumberFormatException e) {
          throw new BrokenFileException(fault, e);
        }
      }
      return line;
    }

    private String childText(String child) throws XMLStreamException {
      String found = "";
      for (int event = xml.next(); event != END_ELEMENT; event = xml.next()) {
        if (event == START_ELEMENT) {
          boolean wanted = tag().equals(child);
          String text = text();
          found = wanted ? text : found;
        }
      }
      return found;
    }

    /** Includes the text of nested elements, such as HTML that was not escaped. */
    private String text() throws XMLStreamException {
      StringBuilder text = new StringBuilder();
      int depth = 1;
      while (depth > 0) {
        int event = xml.next();
        if (event == START_ELEMENT) {
          depth++;
        } else if (event == END_ELEMENT) {
          depth--;
        } else if (xml.isCharacters()) {
          text.append(xml.getText());
        }
      }
      return text.toString();
    }

    private Kind skipAs(Kind kind) throws XMLStreamException {
      text();
      return kind;
    }

    private String tag() {
      String name = xml.getLocalName();
      return name.substring(name.indexOf(':') + 1);
    }

    private String nameAttribute() {
      String name = xml.getAttributeValue(null, "name");
      return name == null ? "" : name;
    }

    private static void put(Map<String, String> attributes, String name, String value) {
      if (!name.isEmpty() && !value.isBlank()) {
        attributes.putIfAbsent(Feature.key(name), value);
      }
    }
  }
}
