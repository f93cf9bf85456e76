package org.pcenter.format.column;

import static org.pcenter.text.Phrases.quote;
import static org.pcenter.text.Phrases.some;

import com.google.common.collect.Iterables;
import java.util.List;
import org.pcenter.format.draft.Flag;
import org.pcenter.format.draft.Reading;
import org.pcenter.model.InputException;
import org.pcenter.table.Layers;
import org.pcenter.text.Invisibles;
import org.pcenter.text.Source;

/**
 * Gives each file of several layers the next name of --layer, or else the layer named for its role.
 */
final class LayerChoice implements Layers {
  private final Source source;
  private final String role;
  private final Reading reading;

  LayerChoice(Source source, String role, Reading reading) {
    this.source = source;
    this.role = role;
    this.reading = reading;
  }

  @Override
  public int preferred(List<String> names) {
    List<String> left = reading.layersLeft();
    // A name may have commas of its own.
    for (int count = left.size(); count > 0; count--) {
      int layer = indexOf(names, String.join(",", left.subList(0, count)));
      if (layer >= 0) {
        reading.takeLayers(count);
        return layer;
      }
    }
    if (!left.isEmpty()) {
      InputException unknown =
          source.error(
              "--layer " + quote(left.get(0)) + " is not one of its layers, " + some(names));
      if (names.size() > 1) {
        throw unknown;
      }
      reading.miss(Flag.LAYER, unknown);
    }
    return indexOf(names, role);
  }

  @Override
  public int choose(List<String> names) {
    int layer = preferred(names);
    if (layer < 0 && names.size() > 1) {
      String second =
          reading.has(Flag.LAYER)
              ? "; name one for each file in turn, as in --layer towns,schools"
              : "";
      throw source.error("choose one of the layers " + some(names) + " with --layer" + second);
    }
    return Math.max(layer, 0);
  }

  private static int indexOf(List<String> names, String name) {
    return names.contains(name)
        ? names.indexOf(name)
        : Iterables.indexOf(
            names, each -> Invisibles.remove(each).equalsIgnoreCase(Invisibles.remove(name)));
  }
}
