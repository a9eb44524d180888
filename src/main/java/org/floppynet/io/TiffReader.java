package org.floppynet.io;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileOpener;
import ij.io.TiffDecoder;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a TIFF with ImageJ's decoder, after the checks that ImageJ leaves out. */
final class TiffReader {
  private TiffReader() {}

  static ImagePlus read(Path file) throws IOException {
    Path absolute = file.toAbsolutePath();
    FileInfo[] directories =
        new TiffDecoder(absolute.getParent() + "/", String.valueOf(absolute.getFileName()))
            .getTiffInfo();
    FileInfo head = directories[0];
    Decoding.requireRoom(file, head.width, head.height);
    List<FileInfo> pages = pages(directories);
    long size = Files.size(file);
    for (FileInfo page : pages) {
      if (end(page) > size) {
        throw Decoding.damaged(file, null);
      }
    }
    ImagePlus first = open(pages.get(0));
    return pages.size() == 1 ? first : stack(file, first, pages);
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

  private static long end(FileInfo page) {
    long end =
        page.compression <= FileInfo.COMPRESSION_NONE && page.fileType != FileInfo.BITMAP
            ? page.getOffset() + plainBytes(page)
            : 0;
    for (int i = 0; page.stripLengths != null && i < page.stripLengths.length; i++) {
      end = Math.max(end, Integer.toUnsignedLong(page.stripOffsets[i]) + page.stripLengths[i]);
    }
    return end;
  }

  /** Not openImage, which switches the Recorder off and on in a way that threads would garble. */
  private static ImagePlus open(FileInfo page) {
    return new FileOpener((FileInfo) page.clone()).open(false);
  }

  private static ImagePlus stack(Path file, ImagePlus first, List<FileInfo> pages) {
    FileInfo head = pages.get(0);
    int perPage = first.getStackSize();
    int planes = pages.size() * perPage;
    LazyStack.Planes reader =
        plane -> {
          FileInfo page = (FileInfo) pages.get(plane / perPage).clone();
          ImageProcessor pixels =
              perPage == 1
                  ? new FileOpener(page).openProcessor()
                  : open(page).getStack().getProcessor(plane % perPage + 1);
          return pixels;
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
