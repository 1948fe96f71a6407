package throng.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.apiguardian.api.API;

/**
 * The registered models: those listed in a {@code META-INF/services/throng.engine.Model} on the
 * class path.
 */
public final class Models {
  private Models() {}

  private static final class Registry {
    static final Map<String, ServiceLoader.Provider<Model>> BY_NAME = load();

    private static Map<String, ServiceLoader.Provider<Model>> load() {
      Map<String, ServiceLoader.Provider<Model>> found = new LinkedHashMap<>();
      for (ServiceLoader.Provider<Model> provider :
          ServiceLoader.load(Model.class, Model.class.getClassLoader()).stream().toList()) {
        String name = about(provider.type()).name();
        ServiceLoader.Provider<Model> other = found.putIfAbsent(name, provider);
        if (other != null) {
          throw new ServiceConfigurationError(
              other.type()
                  + " and "
                  + provider.type()
                  + " are both named "
                  + name
                  + "; give each an @About of its own");
        }
      }
      return Collections.unmodifiableMap(found);
    }
  }

  /** Returns the names of all registered models, in the order of the services files. */
  public static List<String> names() {
    return List.copyOf(Registry.BY_NAME.keySet());
  }

  /**
   * A new model with its default parameters, not yet started.
   *
   * @throws BadInputException if no model has that name
   */
  public static Model create(String name, long seed) {
    Model model = provider(name).get();
    model.setSeed(seed);
    return model;
  }

  /** Describes a model without creating one. */
  public static About about(String name) {
    return about(provider(name).type());
  }

  /**
   * The populations that a variation has added to the built-in model that it extends.
   *
   * @hidden
   */
  @API(status = INTERNAL)
  public static List<Population<?>> addedPopulations(Model model) {
    return Registry.BY_NAME.values().stream()
        .filter(
            base ->
                PlugIns.isBuiltIn(base.type())
                    && base.type() != model.getClass()
                    && base.type().isInstance(model))
        .findFirst()
        .map(
            base ->
                model
                    .populations()
                    .subList(base.get().populations.size(), model.populations.size()))
        .orElse(List.of());
  }

  static About about(Class<?> type) {
    About about = type.getAnnotation(About.class);
    if (about == null) {
      throw new ServiceConfigurationError(type + " needs an @About annotation that names it");
    }
    return about;
  }

  /** Whether the model's name leads back to its class, as opening a checkpoint needs. */
  static boolean isRegistered(Model model) {
    ServiceLoader.Provider<Model> provider = Registry.BY_NAME.get(model.about().name());
    return provider != null && provider.type() == model.getClass();
  }

  private static ServiceLoader.Provider<Model> provider(String name) {
    ServiceLoader.Provider<Model> provider = Registry.BY_NAME.get(Names.normalize(name));
    if (provider == null) {
      throw new BadInputException(
          "There is no model '"
              + name
              + "'; "
              + Names.remedy(name, names(), "'throng list' shows those on the class path"));
    }
    return provider;
  }
}
