package org.floppynet.io.picture;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileOpener;
import ij.io.TiffDecoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floppynet.io.input.ReadErrors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a TIFF as a picture or a virtual stack. ImageJ's decoder reads ImageJ's own files, with
 * their overlay and properties, and {@link TiffPage} all others.
 */
final class TiffReader {
  private TiffReader() {}

  /** Opens the pages, which count from 0. */
  @FunctionalInterface
  private interface Pages {
    ImagePlus open(int page) throws IOException;
  }

  static ImagePlus read(Path file) throws IOException {
    List<TiffDirectory> directories = TiffDirectory.readAll(file);
    TiffDirectory head = mainPage(file, directories);
    ImageIoDecoding.requireRoom(file, head.width(), head.height());
    Optional<OmeLayout> ome = OmeLayout.of(file, directories);
    if (ome.isPresent()) {
      return readOme(file, directories, ome.get());
    }
    return isImageJs(head, directories)
        ? readOwn(file, head)
        : readForeign(file, head, directories);
  }

  /** Other programs copy ImageJ's description, but not its layout: plain pages at equal steps. */
  private static boolean isImageJs(TiffDirectory head, List<TiffDirectory> pages) {
    long steps =
        IntStream.range(1, pages.size())
            .mapToLong(k -> pages.get(k).start() - pages.get(k - 1).start())
            .distinct()
            .count();
    return head.description().startsWith("ImageJ")
        && head.get(TiffDirectory.COMPRESSION, 1) == TiffCompression.NONE
        && !head.isTiled()
        && !head.big
        && (steps == 0 || (steps == 1 && pages.get(1).start() - head.start() == head.plainBytes()));
  }

  /** Whether the planes are arranged in a way that ImageJ's own opener passes over. */
  static boolean hasForeignLayout(Path file) throws IOException {
    List<TiffDirectory> directories = TiffDirectory.readAll(file);
    return OmeLayout.of(file, directories).isPresent()
        || !directories.get(0).described("order").isEmpty();
  }

  private static ImagePlus readOme(Path file, List<TiffDirectory> directories, OmeLayout ome)
      throws IOException {
    Pages pages = page -> TiffPage.read(file, directories.get(page), page);
    ImagePlus picture =
        stack(file, pages.open(ome.layout.page(0)), ome.layout, pages, new FileInfo());
    ome.describe(picture);
    return picture;
  }

  /** The first page that is no preview. A camera's raw file is a TIFF whose pages are all such. */
  static TiffDirectory mainPage(Path file, List<TiffDirectory> directories) {
    return directories.stream()
        .filter(page -> !page.isPreview())
        .findFirst()
        .orElseThrow(() -> UnreadableKinds.rawPhoto(file));
  }

  private static ImagePlus readForeign(
      Path file, TiffDirectory head, List<TiffDirectory> directories) throws IOException {
    int[] kept =
        IntStream.range(0, directories.size())
            .filter(i -> directories.get(i).isLike(head))
            .toArray();
    Pages pages = page -> TiffPage.read(file, directories.get(kept[page]), kept[page]);
    ImagePlus first = pages.open(0);
    first.setCalibration(TiffPage.calibration(head));
    FileInfo info = new FileInfo();
    info.description = head.description();
    ImagePlus picture = stack(file, first, PageLayout.described(head, kept.length), pages, info);
    if (head.description().contains("<BinaryOnly")) {
      PictureReader.warn(
          picture,
          "Its channels, times and pixel size are in a companion file, which is not read. Open it with Bio-Formats, and save it as TIFF.");
    }
    return picture;
  }

  private static ImagePlus readOwn(Path file, TiffDirectory head) throws IOException {
    Path absolute = file.toAbsolutePath();
    FileInfo[] directories =
        new TiffDecoder(absolute.getParent() + "/", String.valueOf(absolute.getFileName()))
            .getTiffInfo();
    FileInfo info = directories[0];
    if (Math.min(info.width, info.height) < 1
        || info.nImages * plainBytes(info) > Files.size(file)) {
      throw ReadErrors.damagedPicture(file, null);
    }
    List<FileInfo> pages = pages(directories);
    FileInfo last = pages.get(pages.size() - 1);
    if (last.getOffset() + plainBytes(last) > Files.size(file)) {
      throw ReadErrors.damagedPicture(file, null);
    }
    ImagePlus first = open(pages.get(0));
    Pages reader =
        page ->
            first.getStackSize() > 1
                ? open(pages.get(page))
                : new ImagePlus(
                    "", new FileOpener((FileInfo) pages.get(page).clone()).openProcessor());
    return stack(file, first, PageLayout.described(head, pages.size()), reader, pages.get(0));
  }

  /** One entry for each page of the first one's size and type, which leaves out thumbnails. */
  private static List<FileInfo> pages(FileInfo[] directories) {
    FileInfo head = directories[0];
    List<FileInfo> pages = new ArrayList<>();
    // ImageJ's own stacks have one directory, for pages that follow each other.
    for (int i = 0; i < Math.max(head.nImages, directories.length); i++) {
      FileInfo page = (FileInfo) (head.nImages > 1 ? head : directories[i]).clone();
      if (head.nImages > 1) {
        page.longOffset = head.getOffset() + i * (plainBytes(head) + head.getGap());
      }
      page.nImages = 1;
      if (page.width == head.width
          && page.height == head.height
          && page.fileType == head.fileType) {
        pages.add(page);
      }
    }
    return pages;
  }

  private static long plainBytes(FileInfo page) {
    return (long) page.width * page.height * page.getBytesPerPixel();
  }

  /** Not openImage, which switches the Recorder off and on in a way that threads would garble. */
  private static ImagePlus open(FileInfo page) {
    return new FileOpener((FileInfo) page.clone()).open(false);
  }

  private static ImagePlus stack(
      Path file, ImagePlus first, PageLayout layout, Pages pages, FileInfo head) {
    if (layout.count() == 1) {
      return first;
    }
    int perPage = first.getStackSize();
    int planes = layout.count() * perPage;
    LazyStack.Planes reader =
        plane -> {
          ImagePlus page = pages.open(layout.page(plane / perPage));
          return perPage == 1
              ? page.getProcessor()
              : page.getStack().getProcessor(plane % perPage + 1);
        };
    ImagePlus stack =
        new ImagePlus(
            "",
            new LazyStack(file, first.getProcessor(), planes, reader, labels(first, layout, head)));
    stack.setDimensions(perPage * layout.channels, layout.slices, layout.frames);
    stack.setOpenAsHyperStack(stack.getNDimensions() > 3);
    if (stack.getNChannels() > 1 && stack.getBitDepth() != 24) {
      stack = composite(stack, head);
    } else {
      stack.setDisplayRange(first.getDisplayRangeMin(), first.getDisplayRangeMax());
    }
    stack.setCalibration(first.getCalibration());
    stack.setProperty("Info", first.getInfoProperty());
    stack.setProperties(head.properties);
    stack.setOverlay(first.getOverlay());
    stack.setFileInfo(head);
    return stack;
  }

  private static ImagePlus composite(ImagePlus stack, FileInfo head) {
    String description = String.valueOf(head.description);
    stack.setFileInfo(head); // CompositeImage takes its colours and display ranges from there.
    return new CompositeImage(
        stack,
        description.contains("mode=color")
            ? CompositeImage.COLOR
            : description.contains("mode=gray")
                ? CompositeImage.GRAYSCALE
                : CompositeImage.COMPOSITE);
  }

  private static String @Nullable [] labels(ImagePlus first, PageLayout layout, FileInfo head) {
    int perPage = first.getStackSize();
    if (perPage == 1 && head.sliceLabels == null) {
      return null;
    }
    String[] labels = new String[layout.count() * perPage];
    for (int plane = 0; plane < labels.length; plane++) {
      int page = layout.page(plane / perPage);
      if (perPage > 1) {
        labels[plane] = first.getStack().getSliceLabel(plane % perPage + 1);
      } else if (page < head.sliceLabels.length) {
        labels[plane] = head.sliceLabels[page];
      }
    }
    return labels;
  }
}
