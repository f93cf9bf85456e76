package org.pcenter.table;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reduces the name of a column to what does not vary with its spelling. */
public final class Headings {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern BREAKS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  private Headings() {}

  /** The words of a name, in lower case and without accents: "Total_TravelTime" has three. */
  public static List<String> words(String name) {
    String plain = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
    return BREAKS
        .splitAsStream(plain)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT).replace('ı', 'i'))
        .toList();
  }

  /** The words run together. */
  public static String squeeze(String name) {
    return String.join("", words(name));
  }

  /** The words run together, without a remark in brackets such as a unit. */
  public static String key(String name) {
    int remark = CharMatcher.anyOf("([（").indexIn(name);
    return squeeze(remark > 0 ? name.substring(0, remark) : name);
  }
}
