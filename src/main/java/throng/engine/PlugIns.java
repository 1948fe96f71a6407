package throng.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import org.apiguardian.api.API;

/**
 * Finds the providers of a service on the class path.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class PlugIns {
  private PlugIns() {}

  /** New instances. A user's come before Throng's own, wherever their jar is on the class path. */
  public static <S> List<S> load(Class<S> service) {
    return ServiceLoader.load(service, service.getClassLoader()).stream()
        .sorted(Comparator.comparing(provider -> isBuiltIn(provider.type())))
        .map(ServiceLoader.Provider::get)
        .toList();
  }

  /** Whether a provider is one of Throng's own. */
  public static boolean isBuiltIn(Class<?> provider) {
    return provider.getName().startsWith("throng.");
  }
}
