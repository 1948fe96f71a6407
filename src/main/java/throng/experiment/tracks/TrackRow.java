package throng.experiment.tracks;

import throng.space.Vec;

/**
 * One individual at one moment, in the file's own units.
 *
 * @param moment the frame's number, or else its time
 * @param velocity not finite where the file has none
 */
record TrackRow(double moment, long id, Vec position, Vec velocity)
    implements Comparable<TrackRow> {
  static final Vec UNKNOWN = new Vec(Double.NaN, Double.NaN, Double.NaN);

  @Override
  public int compareTo(TrackRow other) {
    return moment != other.moment
        ? Double.compare(moment, other.moment)
        : Long.compare(id, other.id);
  }
}
