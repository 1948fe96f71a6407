package throng.gis.read;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import throng.gis.read.FeatureReader.BrokenFileException;
import throng.gis.read.FeatureReader.Bytes;

/** OpenStreetMap's XML, also as JOSM and Overpass write it. */
record OsmXml(Bytes bytes) implements OsmReader.Encoding {
  @Override
  public void scan(OsmReader.Nodes nodes, OsmReader.Ways ways) throws IOException {
    XmlFile.read(
        bytes,
        xml -> {
          try {
            while (xml.hasNext()) {
              if (xml.next() == START_ELEMENT) {
                switch (xml.getLocalName()) {
                  case "node" -> node(xml, "id", nodes);
                  case "way" -> way(xml, nodes, ways);
                  default -> {}
                }
              }
            }
          } catch (NumberFormatException e) {
            int line = xml.getLocation().getLineNumber();
            throw new BrokenFileException(
                "an id or a coordinate in line " + line + " is not a number", e);
          }
        });
  }

  private static void node(XMLStreamReader xml, String idName, OsmReader.Nodes nodes) {
    if (!attribute(xml, "lat").isEmpty()) {
      nodes.accept(
          Long.parseLong(attribute(xml, idName)),
          Double.parseDouble(attribute(xml, "lon")),
          Double.parseDouble(attribute(xml, "lat")));
    }
  }

  private static void way(XMLStreamReader xml, OsmReader.Nodes nodes, OsmReader.Ways ways)
      throws XMLStreamException {
    boolean deleted =
        attribute(xml, "action").equals("delete") || attribute(xml, "visible").equals("false");
    LongStream.Builder references = LongStream.builder();
    Map<String, String> tags = new HashMap<>();
    int depth = 1;
    while (depth > 0) {
      int event = xml.next();
      if (event == END_ELEMENT) {
        depth--;
      } else if (event == START_ELEMENT) {
        depth++;
        if (xml.getLocalName().equals("nd")) {
          references.add(Long.parseLong(attribute(xml, "ref")));
          node(xml, "ref", nodes);
        } else if (xml.getLocalName().equals("tag")) {
          tags.put(Feature.key(attribute(xml, "k")), attribute(xml, "v"));
        }
      }
    }
    if (!deleted) {
      ways.accept(references.build().toArray(), tags);
    }
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "").strip();
  }
}
