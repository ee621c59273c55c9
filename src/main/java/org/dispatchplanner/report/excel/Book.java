package org.dispatchplanner.report.excel;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dispatchplanner.files.OutputException;
import org.dispatchplanner.files.WholeFile;

/** A workbook under construction. */
public final class Book {
  private final String title;
  private final List<Page> pages = new ArrayList<>();

  /** The title goes in the footer of every printed page. */
  public Book(String title) {
    this.title = title;
  }

  /** Starts to load POI on another core, so that the first save is quicker. */
  public static void prepare() {
    Preloading.start();
  }

  /** Adds a sheet, whose name is never users' text. Pages may be filled in any order. */
  public Page page(String name) {
    Page page = new Page(name);
    pages.add(page);
    return page;
  }

  /**
   * Writes the file whole or not at all.
   *
   * @throws OutputException when it cannot be written
   */
  public void save(Path file) {
    Preloading.await();
    try {
      WholeFile.write(file, out -> BookWriter.write(title, pages, out));
    } catch (IOException e) {
      throw new OutputException(file, e);
    }
  }

  /**
   * Like {@link #save}, but when the file is there and cannot be replaced, as while Excel has it
   * open, writes "name (2).xlsx" beside it.
   *
   * @return the file that was written
   */
  public Path saveOrBeside(Path file) {
    try {
      save(file);
      return file;
    } catch (OutputException failure) {
      if (!Files.exists(file)) {
        throw failure;
      }
      Path beside = freeNameBeside(file);
      save(beside);
      return beside;
    }
  }

  private static Path freeNameBeside(Path file) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.xlsx$", "");
    return IntStream.iterate(2, copy -> copy + 1)
        .mapToObj(copy -> file.resolveSibling(stem + " (" + copy + ").xlsx"))
        .filter(candidate -> !Files.exists(candidate))
        .findFirst()
        .orElseThrow();
  }

  /** The workbook's file, in memory. */
  public byte[] bytes() throws IOException {
    Preloading.await();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    BookWriter.write(title, pages, out);
    return out.toByteArray();
  }

  List<Page> pages() {
    return pages;
  }
}
