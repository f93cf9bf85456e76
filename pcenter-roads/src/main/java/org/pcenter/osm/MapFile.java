package org.pcenter.osm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Throwables;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import com.google.protobuf.InvalidProtocolBufferException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.pcenter.model.InputException;

/** A map on disk: what can be told of it before the import, and why an import failed. */
final class MapFile {
  private static final int SNIFFED_BYTES = 4096;

  /** The PBF format's limit on the header of a block. */
  private static final int LONGEST_BLOCK_HEADER = 64 * 1024;

  private final Path path;
  private final String start;

  /** Refuses a file that is missing, is no map, or is a PBF that ends within a block. */
  MapFile(Path path) {
    this.path = path;
    if (!Files.isRegularFile(path)) {
      throw error(Files.exists(path) ? "is not a plain file, as a map must be" : "does not exist");
    }
    try (InputStream in = Files.newInputStream(path)) {
      start = new String(in.readNBytes(SNIFFED_BYTES), ISO_8859_1);
      if (start.isEmpty()) {
        throw error("is empty; download it again");
      } else if (start.startsWith("\0\0")) {
        checkBlocks();
      } else if (!isPacked() && !start.contains("<osm")) {
        throw error(
            start.toLowerCase(Locale.ROOT).contains("<html")
                ? "is a web page, not a map; download the .osm.pbf file that the page links to"
                : "is not an OpenStreetMap file; give a .osm.pbf or a .osm file");
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private boolean isPacked() {
    return start.startsWith("\037\213") || start.startsWith("BZh");
  }

  /** GraphHopper would notice a cut only after reading up to it, and some cuts not at all. */
  private void checkBlocks() throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      long next = 0;
      while (next < file.length()) {
        file.seek(next);
        int headerLength = file.readInt();
        if (headerLength <= 0 || headerLength > LONGEST_BLOCK_HEADER) {
          throw damaged("no block starts at byte " + next);
        }
        byte[] header = new byte[headerLength];
        file.readFully(header);
        next =
            file.getFilePointer()
                + Math.max(0, Fileformat.BlobHeader.parseFrom(header).getDatasize());
      }
      if (next > file.length()) {
        throw truncated();
      }
    } catch (EOFException e) {
      throw truncated();
    } catch (InvalidProtocolBufferException e) {
      throw damaged("the header of a block makes no sense");
    }
  }

  /** A hash of the content. */
  String digest() {
    try {
      return MoreFiles.asByteSource(path).hash(Hashing.murmur3_128()).toString();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /**
   * Whether GraphHopper reads the file as it is. It takes XML only under certain names, and only if
   * nothing but the declaration precedes the root.
   */
  boolean isReadAsItIs() {
    return !isXml()
        || (name().endsWith(".osm") && start.matches("(?s)[^<]*(<\\?[^>]*>\\s*)?<osm.*"));
  }

  private boolean isXml() {
    return !start.startsWith("\0\0") && !isPacked();
  }

  /** Copies XML from its root element on. */
  void copyFromRoot(Path target) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      in.skipNBytes(start.indexOf("<osm"));
      Files.copy(in, target, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** Puts the failure of an import into the user's terms. */
  InputException explain(Exception failure) {
    Throwable cause = Throwables.getRootCause(failure);
    String detail = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    if (cause instanceof EOFException || (isXml() && !endsWithRoot())) {
      return truncated();
    } else if (detail.contains("must be located before")) {
      return error(
          "does not list its nodes, ways and relations in that order; run osmium sort on it");
    } else if (detail.contains("must not be negative")) {
      return error("has negative ids, as a map saved by an editor does; run osmium renumber on it");
    } else if (detail.contains("must not be empty")) {
      return noRoads();
    }
    return damaged(detail);
  }

  private boolean endsWithRoot() {
    try {
      long tail = Math.max(0, Files.size(path) - SNIFFED_BYTES);
      byte[] end = MoreFiles.asByteSource(path).slice(tail, SNIFFED_BYTES).read();
      return new String(end, ISO_8859_1).matches("(?s).*(</osm>|<osm[^>]*/>).*");
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  InputException noRoads() {
    return error(
        "has no roads that this traveller may use; check --travel, and that the map is whole");
  }

  private InputException truncated() {
    return error("is cut short, as if its download had stopped early; download it again");
  }

  private InputException damaged(String detail) {
    return error("is damaged (" + detail + "); download it again");
  }

  private InputException unreadable(IOException cause) {
    Cancellation.check();
    return new InputException("the map " + path + " cannot be read: " + cause.getMessage(), cause);
  }

  InputException error(String predicate) {
    return new InputException("the map " + path + " " + predicate);
  }

  Path path() {
    return path;
  }

  String name() {
    return String.valueOf(path.getFileName());
  }
}
