package throng.gis.graph;

import java.util.Optional;
import throng.gis.crs.Vertex;

/** Clips segments to the square [0, size]², edges included, by the Cohen-Sutherland algorithm. */
public final class CohenSutherland {
  /** The part of a segment that lies in the square, in the segment's direction. */
  public record Piece(Vertex from, Vertex to) {}

  private static final int WEST = 1;
  private static final int EAST = 2;
  private static final int SOUTH = 4;
  private static final int NORTH = 8;

  /** Shorter pieces, in meters, are what rounding leaves of a segment that touches a corner. */
  private static final double SLIVER = 1e-6;

  private final double size;

  public CohenSutherland(double size) {
    this.size = size;
  }

  /**
   * An end inside the square is kept bit for bit, and a cut end lies exactly on an edge. Empty if
   * no more than a point remains.
   */
  public Optional<Piece> clip(Vertex from, Vertex to) {
    Vertex start = from;
    Vertex end = to;
    // An end visits each edge once at most: at a corner, rounding could pass it back and forth.
    int startVisited = 0;
    int endVisited = 0;
    while (true) {
      int startCode = outcode(start) & ~startVisited;
      int endCode = outcode(end) & ~endVisited;
      if ((startCode & endCode) != 0) {
        return Optional.empty();
      } else if (startCode != 0) {
        int edge = Integer.lowestOneBit(startCode);
        start = crossing(from, to, edge);
        startVisited |= edge;
      } else if (endCode != 0) {
        int edge = Integer.lowestOneBit(endCode);
        end = crossing(from, to, edge);
        endVisited |= edge;
      } else {
        Piece piece = new Piece(clamped(start), clamped(end));
        return piece.from().distance(piece.to()) < SLIVER ? Optional.empty() : Optional.of(piece);
      }
    }
  }

  private int outcode(Vertex point) {
    return (point.x() < 0 ? WEST : 0)
        | (point.x() > size ? EAST : 0)
        | (point.y() < 0 ? SOUTH : 0)
        | (point.y() > size ? NORTH : 0);
  }

  private Vertex crossing(Vertex from, Vertex to, int edge) {
    double at = edge == WEST || edge == SOUTH ? 0 : size;
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    return edge == WEST || edge == EAST
        ? new Vertex(at, from.y() + dy * (at - from.x()) / dx)
        : new Vertex(from.x() + dx * (at - from.y()) / dy, at);
  }

  private Vertex clamped(Vertex point) {
    return new Vertex(
        Math.max(0, Math.min(size, point.x())), Math.max(0, Math.min(size, point.y())));
  }
}
