package org.floppynet.io;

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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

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
    Decoding.requireRoom(file, head.width(), head.height());
    boolean byImageJ =
        head.description().startsWith("ImageJ")
            && head.get(TiffDirectory.COMPRESSION, 1) == TiffCompression.NONE
            && !head.isTiled()
            && !head.big;
    return byImageJ ? readOwn(file) : readForeign(file, head, directories);
  }

  /** The first page that is no preview. A camera's raw file is a TIFF whose pages are all such. */
  static TiffDirectory mainPage(Path file, List<TiffDirectory> directories) {
    return directories.stream()
        .filter(page -> !page.isPreview())
        .findFirst()
        .orElseThrow(
            () ->
                FileErrors.in(
                    file,
                    "only a small preview of this picture can be read. Export it from your photo program as TIFF."));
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
    return kept.length == 1 ? first : stack(file, first, kept.length, pages, info);
  }

  private static ImagePlus readOwn(Path file) throws IOException {
    Path absolute = file.toAbsolutePath();
    List<FileInfo> pages =
        pages(
            new TiffDecoder(absolute.getParent() + "/", String.valueOf(absolute.getFileName()))
                .getTiffInfo());
    FileInfo last = pages.get(pages.size() - 1);
    if (last.getOffset() + plainBytes(last) > Files.size(file)) {
      throw Decoding.damaged(file, null);
    }
    ImagePlus first = open(pages.get(0));
    Pages reader =
        page ->
            first.getStackSize() > 1
                ? open(pages.get(page))
                : new ImagePlus(
                    "", new FileOpener((FileInfo) pages.get(page).clone()).openProcessor());
    return pages.size() == 1 ? first : stack(file, first, pages.size(), reader, pages.get(0));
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
      Path file, ImagePlus first, int count, Pages pages, FileInfo head) {
    int perPage = first.getStackSize();
    int planes = count * perPage;
    LazyStack.Planes reader =
        plane -> {
          ImagePlus page = pages.open(plane / perPage);
          return perPage == 1
              ? page.getProcessor()
              : page.getStack().getProcessor(plane % perPage + 1);
        };
    ImagePlus stack =
        new ImagePlus(
            "", new LazyStack(file, first.getProcessor(), planes, reader, head.sliceLabels));
    int channels = perPage * count(head, "channels");
    int frames = count(head, "frames");
    if (planes % (channels * frames) == 0) {
      stack.setDimensions(channels, planes / (channels * frames), frames);
      stack.setOpenAsHyperStack(stack.getNDimensions() > 3);
    }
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

  /** A dimension from ImageJ's description; 1 if it names none. */
  private static int count(FileInfo head, String key) {
    Matcher entry =
        Pattern.compile("(?m)^" + key + "=([1-9]\\d{0,6})$")
            .matcher(String.valueOf(head.description));
    return entry.find() ? Integer.parseInt(entry.group(1)) : 1;
  }
}
