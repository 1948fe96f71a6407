package throng.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import org.apiguardian.api.API;

/**
 * The folder under which results go if no other is given.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class ResultsFolder {
  /** The system property that moves it, since Java cannot change its working directory. */
  public static final String PROPERTY = "throng.results";

  private ResultsFolder() {}

  public static Path get() {
    return Path.of(System.getProperty(PROPERTY, "results"));
  }
}
