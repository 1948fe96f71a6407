package throng.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.google.gson.GsonBuilder;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import throng.engine.Numbers;

/**
 * Maps and lists as indented JSON, with null for a number that is undefined.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class Json {
  private Json() {}

  public static String of(Map<String, ?> object) {
    return new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create()
            .toJson(clean(object))
        + "\n";
  }

  private static @Nullable Object clean(Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> cleaned = new LinkedHashMap<>();
      map.forEach((key, member) -> cleaned.put(key, clean(member)));
      return cleaned;
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Json::clean).toList();
    }
    if (value instanceof Double number) {
      return Double.isFinite(number) ? new BigDecimal(Numbers.exact(number)) : null;
    }
    return value;
  }
}
