package org.pcenter.format.draft;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pcenter.model.InputException;
import org.pcenter.model.Skipped;
import org.pcenter.text.Source;

/**
 * One reading of an input: its options and its warnings. It notes which options a reader took, so
 * that one which had no effect is refused.
 */
public final class Reading {
  private final Map<Flag, Object> options;
  private final Set<Flag> taken = EnumSet.noneOf(Flag.class);
  private final Map<Flag, InputException> misses = new EnumMap<>(Flag.class);
  private final List<String> warnings = new ArrayList<>();
  private final List<Skipped> skipped = new ArrayList<>();
  private final List<UnusedColumn> unused = new ArrayList<>();
  private int layersTaken;

  public Reading(Map<Flag, Object> options) {
    this.options = options;
  }

  /** Whether any of these options is given. It does not take them. */
  public boolean has(Flag... flags) {
    for (Flag flag : flags) {
      if (options.containsKey(flag)) {
        return true;
      }
    }
    return false;
  }

  /** An option's value, without taking it. */
  public <T> Optional<T> peek(Flag flag, Class<T> type) {
    return Optional.ofNullable(type.cast(options.get(flag)));
  }

  /** An option's value, which the caller will honour. */
  public <T> Optional<T> take(Flag flag, Class<T> type) {
    take(flag);
    return peek(flag, type);
  }

  /** Whether an option is given, which the caller will honour. */
  public boolean take(Flag flag) {
    taken.add(flag);
    return has(flag);
  }

  public boolean isTaken(Flag flag) {
    return taken.contains(flag);
  }

  /** The cost that stands for no route, or NaN. */
  public double sentinel() {
    return take(Flag.UNREACHABLE, Double.class).orElse(Double.NaN);
  }

  /** The error that {@link #miss} noted. */
  public InputException missed(Flag flag) {
    return requireNonNull(misses.get(flag));
  }

  /** Notes that a file lacks what an option names. It is an error unless another file has it. */
  public void miss(Flag flag, InputException error) {
    if (!has(Flag.SITES, Flag.CLIENTS, Flag.COORDINATES, Flag.CAPACITIES, Flag.DEMANDS)) {
      throw error;
    }
    misses.putIfAbsent(flag, error);
  }

  /** Whether the destinations hold the sites: as the user says, else if they are fewer. */
  public boolean sitesAreDestinations(int origins, int destinations) {
    return take(Flag.SITES_ARE, Boolean.class).orElse(destinations < origins);
  }

  /** Opens a further file. */
  public Source open(Path file) {
    return Source.open(file, take(Flag.ENCODING, Charset.class).orElse(null));
  }

  /** Warns if a file that has been read was of an uncertain encoding. */
  public void noteEncoding(Source source) {
    if (source.isEncodingGuessed()) {
      warn(
          source.name()
              + " is not UTF-8 and was read as Windows-1252; if names look wrong, give --encoding");
    }
  }

  public void warn(String warning) {
    if (!warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  public List<String> warnings() {
    return warnings;
  }

  /** The places that were left out on request; readers add to it. */
  public List<Skipped> skipped() {
    return skipped;
  }

  /** The columns that could be amounts but were not read; readers add to it. */
  public List<UnusedColumn> unused() {
    return unused;
  }

  /** The names of --layer that no file has taken yet. */
  public List<String> layersLeft() {
    List<String> names = Splitter.on(',').splitToList(peek(Flag.LAYER, String.class).orElse(""));
    return has(Flag.LAYER) ? names.subList(layersTaken, names.size()) : List.of();
  }

  /** Takes the next names of --layer. With the last, the option is taken. */
  public void takeLayers(int count) {
    layersTaken += count;
    if (layersLeft().isEmpty()) {
      take(Flag.LAYER);
    }
  }

  /** Refuses the first option that no reader took. */
  public void refuseUntaken(Source source, String format) {
    for (Flag flag : options.keySet()) {
      if (!taken.contains(flag)) {
        throw misses.getOrDefault(
            flag,
            source.error(flag + " does not apply to this input (" + format + "); leave it out"));
      }
    }
  }
}
