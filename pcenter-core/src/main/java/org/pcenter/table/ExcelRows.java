package org.pcenter.table;

import static org.pcenter.text.Phrases.quote;
import static org.pcenter.text.Phrases.some;

import com.google.common.base.CharMatcher;
import com.google.common.io.ByteStreams;
import com.google.common.primitives.Ints;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.pcenter.model.InputException;
import org.pcenter.text.Invisibles;
import org.pcenter.text.Limits;
import org.pcenter.text.Phrases;
import org.pcenter.text.Source;

/** One sheet of an .xlsx workbook. A formula gives the value that was saved with it. */
final class ExcelRows implements Rows {
  /** Excel's own limit. */
  private static final int MOST_ROWS = 1 << 20;

  private static final int PREVIEW = 30;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

  private final Source source;
  private final String sheet;
  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
  private final Map<String, Boolean> dateFormats = new HashMap<>();
  private int count;

  // The workbook is held in memory, so its streams have nothing to release.
  @SuppressWarnings("StreamResourceLeak")
  private ExcelRows(Source source, Sheet sheet) throws IOException {
    this.source = source;
    this.sheet = sheet.getName();
    rows = sheet.openStream().iterator();
  }

  static Rows open(Source source, Table.Hints hints) {
    try {
      byte[] packed = source.bytes().readAllBytes();
      checkUnpackedSize(source, packed);
      ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(packed), new ReadingOptions(true, true));
      return new ExcelRows(source, choose(source, book.getSheets().toList(), hints));
    } catch (IOException | RuntimeException e) {
      throw damaged(source, e);
    }
  }

  /** Adds up the sizes that the parts declare, and holds each part to its word. */
  private static void checkUnpackedSize(Source source, byte[] packed) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(packed)).get()) {
      long room = Limits.WORKBOOK_BYTES;
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        source.checkInterrupt();
        room -= part.getSize();
        if (room < 0) {
          throw source.error(
              "unpacked, the workbook is above the limit of "
                  + (Limits.WORKBOOK_BYTES >> 30)
                  + " GB; save the sheet as CSV");
        }
        try (InputStream in = zip.getInputStream(part)) {
          if (ByteStreams.exhaust(ByteStreams.limit(in, part.getSize() + 1)) > part.getSize()) {
            throw new ZipException(part.getName() + " is larger than it declares");
          }
        }
      }
    }
  }

  private static InputException damaged(Source source, Exception cause) {
    source.checkInterrupt();
    return cause instanceof InputException ours
        ? ours
        : new InputException(
            source.name()
                + " is not a readable .xlsx workbook; unpack it if it is a zip archive, or save it again as .xlsx or CSV",
            cause);
  }

  /** The sheet that was asked for, else the only one with a known header, or with any rows. */
  private static Sheet choose(Source source, List<Sheet> sheets, Table.Hints hints)
      throws IOException {
    String names = some(sheets.stream().map(Sheet::getName).toList());
    String asked = hints.sheet();
    Optional<Sheet> named =
        sheets.stream()
            .filter(
                each ->
                    each.getName().strip().equalsIgnoreCase(asked == null ? hints.role() : asked))
            .findFirst();
    if (named.isPresent()) {
      return named.get();
    }
    if (asked != null) {
      Integer number = Ints.tryParse(asked);
      if (number == null || number < 1 || number > sheets.size()) {
        throw source.error("--sheet " + quote(asked) + " is not one of its sheets, " + names);
      }
      return sheets.get(number - 1);
    }
    List<Sheet> filled = new ArrayList<>();
    List<Sheet> known = new ArrayList<>();
    for (Sheet each : sheets) {
      List<Row> top =
          each.getVisibility() == SheetVisibility.VISIBLE
              ? Table.preview(new ExcelRows(source, each), PREVIEW)
              : List.of();
      if (!top.isEmpty()) {
        filled.add(each);
      }
      if (top.stream().anyMatch(row -> hints.isHeader().test(Arrays.asList(row.cells)))) {
        known.add(each);
      }
    }
    List<Sheet> candidates = known.isEmpty() ? filled : known;
    if (candidates.size() != 1) {
      throw source.error(
          filled.isEmpty()
              ? "the workbook is empty"
              : "choose one of the sheets " + names + " with --sheet");
    }
    return candidates.get(0);
  }

  @Override
  public @Nullable Row next() {
    source.checkInterrupt();
    try {
      if (!rows.hasNext()) {
        return null;
      }
      if (++count > MOST_ROWS) {
        throw source.error("the sheet is above Excel's limit of " + MOST_ROWS + " rows; use CSV");
      }
      var row = rows.next();
      String[] cells = new String[row.getCellCount()];
      BitSet typed = new BitSet();
      for (int i = 0; i < cells.length; i++) {
        Cell cell = row.getCell(i);
        cells[i] = cell == null ? "" : text(cell);
        typed.set(i, cell != null && cell.getValue() instanceof BigDecimal);
      }
      return new Row(row.getRowNum(), cells, typed);
    } catch (RuntimeException e) {
      throw damaged(source, e);
    }
  }

  private String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      String format = Objects.toString(cell.getDataFormatString(), "");
      String plain = Phrases.plain(number.doubleValue());
      if (dateFormats.computeIfAbsent(format, ExcelRows::isDate)) {
        // Excel turns a typed 1.5 into the first of May; its serial number is no one's value.
        return "a date or time (" + plain + ")";
      }
      boolean zeroPadded = !format.isEmpty() && CharMatcher.is('0').matchesAllOf(format);
      return zeroPadded && CharMatcher.inRange('0', '9').matchesAllOf(plain)
          ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain
          : plain;
    }
    if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
      return "=" + cell.getFormula();
    }
    return Invisibles.remove(
        cell.getType() == CellType.ERROR
            ? Objects.toString(cell.getRawValue(), "#ERROR")
            : cell.getText());
  }

  private static boolean isDate(String format) {
    return CharMatcher.anyOf("dmyhDMYH").matchesAnyOf(LITERALS.matcher(format).replaceAll(""));
  }

  @Override
  public String kind() {
    return "sheet " + quote(sheet);
  }
}
