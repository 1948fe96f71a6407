package throng;

import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import throng.engine.Models;
import throng.experiment.Scenarios;

/** The same for each ready scenario. */
@Tag("slow")
class EveryScenarioTest extends EveryModelTest {
  @Override
  Stream<String> everything() {
    return Models.names().stream().flatMap(model -> Scenarios.readyFor(model).stream());
  }

  @Override
  Stream<String> everythingAndVariants() {
    return everything();
  }
}
