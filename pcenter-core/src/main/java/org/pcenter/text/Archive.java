package org.pcenter.text;

import static org.pcenter.text.Phrases.quote;

import com.google.common.base.CharMatcher;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * A zip archive within the limit on unpacked size. The sizes that its entries declare are added up
 * before any is unpacked, and each entry is held to its word.
 */
public final class Archive implements Closeable {
  private final Source source;
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

  private Archive(Source source, ZipFile zip) {
    this.source = source;
    this.zip = zip;
  }

  /** Opens a source that {@link Source#isArchive is an archive}. */
  public static Archive open(Source source) throws IOException {
    Archive archive = new Archive(source, ZipFile.builder().setPath(source.onDisk()).get());
    long room = Limits.ARCHIVE_BYTES;
    for (ZipArchiveEntry entry : Collections.list(archive.zip.getEntries())) {
      room -= entry.getSize();
      if (room < 0 || entry.getSize() < 0) {
        archive.close();
        throw source.error(
            "unpacked, it is above the limit of "
                + (Limits.ARCHIVE_BYTES >> 30)
                + " GB; unpack it yourself, or save the table as CSV");
      }
      String name = entry.getName().replace('\\', '/');
      // macOS packs a shadow of each file.
      if (!entry.isDirectory() && !name.startsWith("__MACOSX/") && !name.contains("/._")) {
        archive.entries.put(key(name), entry);
      }
    }
    return archive;
  }

  private static String key(String name) {
    return CharMatcher.is('/').trimLeadingFrom(name).toLowerCase(Locale.ROOT);
  }

  /** The names of the files, with their folders. */
  public List<String> names() {
    return entries.values().stream().map(entry -> entry.getName().replace('\\', '/')).toList();
  }

  /** Whether there is a file of this name, in any case. */
  public boolean has(String name) {
    return entries.containsKey(key(name));
  }

  /** The bytes of a file. */
  public InputStream read(String name) throws IOException {
    ZipArchiveEntry entry = entries.get(key(name));
    if (entry == null) {
      throw new ZipException("it has no " + quote(name));
    }
    return new BufferedInputStream(new Bounded(zip.getInputStream(entry), entry), 1 << 16);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private final class Bounded extends CheckedInputStream {
    private final ZipArchiveEntry entry;
    private long total;

    Bounded(InputStream in, ZipArchiveEntry entry) {
      super(in, new CRC32());
      this.entry = entry;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      source.checkInterrupt();
      int got = super.read(buffer, offset, length);
      total += Math.max(got, 0);
      if (total > entry.getSize()) {
        throw new ZipException(quote(entry.getName()) + " is larger than it declares");
      }
      if (total == entry.getSize() && getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException(quote(entry.getName()) + " fails its checksum");
      }
      return got;
    }
  }
}
