package throng.gis.read;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import throng.gis.read.FeatureReader.BrokenFileException;
import throng.gis.read.FeatureReader.Bytes;

/**
 * OpenStreetMap's binary format. The blocks are framed here, because the library's own loop takes a
 * file that is cut off for a finished one.
 */
record OsmPbf(Bytes bytes) implements OsmReader.Encoding {
  /** The format's own limit. */
  private static final int MAX_BLOCK_BYTES = 32 << 20;

  private static final double NANODEGREES = 1e9;
  private static final Set<String> UNDERSTOOD = Set.of("OsmSchema-V0.6", "DenseNodes");

  @Override
  public void scan(OsmReader.Nodes nodes, OsmReader.Ways ways) throws IOException {
    try (InputStream in = new BufferedInputStream(bytes.open())) {
      for (in.mark(1); in.read() >= 0; in.mark(1)) {
        in.reset();
        int length = ByteBuffer.wrap(take(in, Integer.BYTES)).getInt();
        Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(take(in, length));
        byte[] block = unpacked(Fileformat.Blob.parseFrom(take(in, header.getDatasize())));
        if (header.getType().equals("OSMData")) {
          read(Osmformat.PrimitiveBlock.parseFrom(block), nodes, ways);
        } else if (header.getType().equals("OSMHeader")
            && !UNDERSTOOD.containsAll(
                Osmformat.HeaderBlock.parseFrom(block).getRequiredFeaturesList())) {
          throw new BrokenFileException("it holds edit history or other unsupported features");
        }
      }
    } catch (InvalidProtocolBufferException
        | ZipException
        | EOFException
        | IndexOutOfBoundsException e) {
      throw new BrokenFileException("one of its blocks is damaged", e);
    }
  }

  private static byte[] take(InputStream in, int count) throws IOException {
    if (count < 0 || count > MAX_BLOCK_BYTES) {
      throw new BrokenFileException("it is not in OpenStreetMap's PBF format");
    }
    byte[] taken = in.readNBytes(count);
    if (taken.length < count) {
      throw new BrokenFileException("it ends too early");
    }
    return taken;
  }

  private static byte[] unpacked(Fileformat.Blob blob) throws IOException {
    if (blob.hasRaw()) {
      return blob.getRaw().toByteArray();
    }
    if (!blob.hasZlibData()) {
      throw new BrokenFileException("it is compressed with another method than zlib");
    }
    try (InputStream in = new InflaterInputStream(blob.getZlibData().newInput())) {
      // Reading to the end is what verifies the checksum.
      return in.readNBytes(MAX_BLOCK_BYTES);
    }
  }

  private static void read(
      Osmformat.PrimitiveBlock block, OsmReader.Nodes nodes, OsmReader.Ways ways) {
    List<String> strings =
        block.getStringtable().getSList().stream().map(ByteString::toStringUtf8).toList();
    for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
      for (Osmformat.Node node : group.getNodesList()) {
        place(block, node.getId(), node.getLon(), node.getLat(), nodes);
      }
      Osmformat.DenseNodes dense = group.getDense();
      long id = 0;
      long longitude = 0;
      long latitude = 0;
      for (int i = 0; i < dense.getIdCount(); i++) {
        id += dense.getId(i);
        longitude += dense.getLon(i);
        latitude += dense.getLat(i);
        place(block, id, longitude, latitude, nodes);
      }
      for (Osmformat.Way way : group.getWaysList()) {
        long[] references = new long[way.getRefsCount()];
        for (int i = 0; i < references.length; i++) {
          references[i] = way.getRefs(i) + (i == 0 ? 0 : references[i - 1]);
        }
        Map<String, String> tags = new HashMap<>();
        for (int i = 0; i < way.getKeysCount(); i++) {
          tags.put(Feature.key(strings.get(way.getKeys(i))), strings.get(way.getVals(i)));
        }
        ways.accept(references, tags);
      }
    }
  }

  private static void place(
      Osmformat.PrimitiveBlock block, long id, long x, long y, OsmReader.Nodes nodes) {
    nodes.accept(
        id,
        (block.getLonOffset() + block.getGranularity() * x) / NANODEGREES,
        (block.getLatOffset() + block.getGranularity() * y) / NANODEGREES);
  }
}
