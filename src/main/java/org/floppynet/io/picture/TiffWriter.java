package org.floppynet.io.picture;

import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.RoiEncoder;
import ij.io.TiffEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;

/** Writes ImageJ's TIFF without FileSaver's dialogs and its renaming of the picture. */
@Internal
public final class TiffWriter {
  private TiffWriter() {}

  public static void write(ImagePlus picture, OutputStream out) throws IOException {
    FileSaver saver = new FileSaver(picture);
    FileInfo info = picture.getFileInfo();
    info.description = saver.getDescriptionString();
    info.info = picture.getInfoProperty();
    info.properties = picture.getPropertiesAsArray();
    info.roi = RoiEncoder.saveAsByteArray(picture.getRoi());
    info.overlay = FileSaver.getOverlay(picture);
    if (info.nImages > 1) {
      ImageStack stack = picture.getStack();
      info.virtualStack = stack.isVirtual() ? (VirtualStack) stack : null;
      info.sliceLabels =
          IntStream.rangeClosed(1, stack.size())
              .mapToObj(stack::getSliceLabel)
              .toArray(String[]::new);
    }
    if (picture.isComposite()) {
      saver.saveDisplayRangesAndLuts(picture, info);
    }
    new TiffEncoder(info).write(out);
  }
}
