package throng.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.apache.commons.io.function.IOConsumer;
import org.apiguardian.api.API;

/**
 * Does a sweep's jobs on other machines. Found through {@link java.util.ServiceLoader}.
 *
 * @hidden
 */
@API(status = INTERNAL)
public interface SweepCluster extends AutoCloseable {
  /**
   * Called once, before anything is written.
   *
   * @throws throng.engine.BadInputException if the address is of no use
   */
  void connect(String master);

  /**
   * Returns when every job is done, or soon after {@code stop} says so.
   *
   * @param lines gets, as they come, what {@link SweepParcel.Opened#run} returned
   */
  void run(SweepParcel parcel, BitSet jobs, IOConsumer<String> lines, BooleanSupplier stop)
      throws IOException;

  @Override
  void close();
}
