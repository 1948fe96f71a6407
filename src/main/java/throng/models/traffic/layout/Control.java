package throng.models.traffic.layout;

/** How a junction decides who goes first. */
public enum Control {
  SIGNAL,
  PRIORITY,
  EQUAL
}
