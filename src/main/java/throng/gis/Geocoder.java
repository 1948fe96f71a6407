package throng.gis;

/** The online services that turn an address or a landmark into coordinates. */
public enum Geocoder {
  NONE,
  NOMINATIM,
  GOOGLE
}
