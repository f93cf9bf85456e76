package org.pcenter.text;

import java.text.Normalizer;

/** Removes the differences between two texts that a person cannot see. */
public final class Invisibles {
  private Invisibles() {}

  /** The text trimmed, with plain spaces, with accents composed, and out of Excel's ="007". */
  public static String remove(String cell) {
    String text = cell;
    if (!isAscii(text)) {
      text = Normalizer.normalize(text, Normalizer.Form.NFC);
      text = text.replace('\u00a0', ' ').replace('\u202f', ' ').replace("\u200b", "");
    }
    text = text.strip();
    boolean formula = text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"");
    return formula ? text.substring(2, text.length() - 1) : text;
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }
}
