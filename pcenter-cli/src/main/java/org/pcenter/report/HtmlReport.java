package org.pcenter.report;

import com.google.common.html.HtmlEscapers;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.pcenter.solve.Result;

/** Writes a report as one HTML file that needs no network. */
public final class HtmlReport {
  private HtmlReport() {}

  /** Writes the page, and leaves the writer open. The writer must encode UTF-8. */
  public static void write(Report report, Writer out) throws IOException {
    out.write("<!DOCTYPE html>\n<meta charset=\"utf-8\">\n");
    out.write("<title>" + HtmlEscapers.htmlEscaper().escape(report.title()) + "</title>\n");
    for (List<Result> series : report.series()) {
      for (Result result : series) {
        out.write("<p>" + HtmlEscapers.htmlEscaper().escape(Wording.answer(result)) + "</p>\n");
      }
    }
  }
}
