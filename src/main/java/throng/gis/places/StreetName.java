package throng.gis.places;

import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** A street's name as words, without letter case, accents, punctuation or long forms. */
record StreetName(List<String> words) {
  private static final Pattern MARKS = Pattern.compile("[\\p{M}'’]");
  private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern ORDINAL = Pattern.compile("(?<=\\d)(st|nd|rd|th)$");
  private static final Pattern GERMAN_STREET = Pattern.compile("stra(ss|ß)e$");
  private static final Map<String, String> SHORT_FORMS =
      pairs(
          "street=st saint=st avenue=ave av=ave road=rd boulevard=blvd bd=blvd drive=dr lane=ln"
              + " place=pl square=sq court=ct terrace=ter parkway=pkwy highway=hwy alley=aly"
              + " expressway=expy bridge=brg plaza=plz circle=cir crescent=cres mount=mt fort=ft"
              + " north=n south=s east=e west=w northeast=ne northwest=nw southeast=se southwest=sw"
              + " first=1 second=2 third=3 fourth=4 fifth=5 sixth=6 seventh=7 eighth=8 ninth=9"
              + " tenth=10 eleventh=11 twelfth=12 thirteenth=13 fourteenth=14 fifteenth=15"
              + " sixteenth=16 seventeenth=17 eighteenth=18 nineteenth=19 twentieth=20");

  static StreetName of(String text) {
    String plain = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD);
    return new StreetName(
        GAPS.splitAsStream(MARKS.matcher(plain).replaceAll(""))
            .filter(word -> !word.isEmpty())
            .map(word -> ORDINAL.matcher(word).replaceFirst(""))
            .map(word -> GERMAN_STREET.matcher(word).replaceFirst("str"))
            .map(word -> SHORT_FORMS.getOrDefault(word, word))
            .toList());
  }

  /** Without spaces, so that Mac Dougal is MacDougal. */
  String key() {
    return String.join("", words);
  }

  /** Whether this is the other name, or has all its words in a row. */
  boolean contains(StreetName other) {
    return !other.words.isEmpty()
        && (key().equals(other.key()) || Collections.indexOfSubList(words, other.words) >= 0);
  }

  private static Map<String, String> pairs(String text) {
    Map<String, String> pairs = new HashMap<>();
    for (String pair : List.of(text.split(" "))) {
      int sign = pair.indexOf('=');
      pairs.put(pair.substring(0, sign), pair.substring(sign + 1));
    }
    return pairs;
  }
}
