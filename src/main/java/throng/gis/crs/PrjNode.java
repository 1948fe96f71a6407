package throng.gis.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A node of the well-known text in a .prj, such as {@code UNIT["Meter",1]}. Malformed text and
 * missing parts raise an {@link IllegalArgumentException} whose message is a clause for the user.
 */
record PrjNode(String keyword, List<String> values, List<PrjNode> children) {
  private static final Pattern TOKEN =
      Pattern.compile("\\G[\\s,]*+(?:(\\w+)\\s*[\\[(]|\"([^\"]*)\"|([^\\s,\\[\\]()\"]+)|[\\])])");

  static PrjNode parse(String text) {
    Deque<PrjNode> open = new ArrayDeque<>();
    Matcher token = TOKEN.matcher(text);
    while (token.find()) {
      String value = token.group(2) != null ? token.group(2) : token.group(3);
      if (token.group(1) != null) {
        String keyword = token.group(1).toUpperCase(Locale.ROOT);
        open.push(new PrjNode(keyword, new ArrayList<>(), new ArrayList<>()));
      } else if (open.isEmpty()) {
        break;
      } else if (value != null) {
        open.element().values.add(value);
      } else {
        PrjNode closed = open.pop();
        if (open.isEmpty()) {
          return closed;
        }
        open.element().children.add(closed);
      }
    }
    throw new IllegalArgumentException("it is not complete well-known text");
  }

  String name() {
    return values.isEmpty() ? "" : values.get(0);
  }

  double number(int index) {
    try {
      return Double.parseDouble(index < values.size() ? values.get(index) : "");
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("its " + keyword + " lacks a number", e);
    }
  }

  List<PrjNode> all(String childKeyword) {
    return children.stream().filter(child -> child.keyword.equals(childKeyword)).toList();
  }

  Optional<PrjNode> find(String childKeyword) {
    return all(childKeyword).stream().findFirst();
  }

  PrjNode child(String childKeyword) {
    return find(childKeyword)
        .orElseThrow(() -> new IllegalArgumentException("it has no " + childKeyword));
  }
}
