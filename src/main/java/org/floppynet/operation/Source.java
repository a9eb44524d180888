package org.floppynet.operation;

import ij.ImagePlus;
import ij.io.FileInfo;
import java.io.File;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.floppynet.common.InputException;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.PictureFiles;
import org.jspecify.annotations.Nullable;

/** One input: an open image, a picture file or a network file. A file is read when it is needed. */
public final class Source {
  private final String name;
  private final @Nullable Path file;
  private final @Nullable ImagePlus image;

  /** Weak, so that a long series of files does not fill the memory. */
  private WeakReference<ImagePlus> opened = new WeakReference<>(null);

  private Source(String name, @Nullable Path file, @Nullable ImagePlus image) {
    this.name = name;
    this.file = file;
    this.image = image;
  }

  public static Source of(ImagePlus image) {
    return new Source(image.getTitle(), null, image);
  }

  public static Source of(Path file) {
    return new Source(String.valueOf(file.getFileName()), file, null);
  }

  /** The image's title or the file's name. */
  public String name() {
    return name;
  }

  /** The file, unless this is an open image. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Every file that this input comes from. */
  List<Path> files() {
    if (file != null) {
      return NetworkFiles.parts(file);
    }
    FileInfo origin = picture().getOriginalFileInfo();
    return origin == null || origin.directory == null || origin.fileName == null
        ? Collections.emptyList()
        : Collections.singletonList(new File(origin.directory, origin.fileName).toPath());
  }

  public boolean isPicture() {
    return file == null || !NetworkFiles.isNetworkFile(file);
  }

  /** The picture, with its selection, calibration and current slice. Never change its pixels. */
  public synchronized ImagePlus picture() {
    ImagePlus picture = image != null ? image : opened.get();
    if (picture != null) {
      return picture;
    }
    if (file == null || !isPicture()) {
      throw new InputException(name + " is a network file, but a picture is needed here.");
    }
    picture = PictureFiles.open(file);
    opened = new WeakReference<>(picture);
    return picture;
  }

  /**
   * The network that the file holds or the picture carries; empty if it has yet to be extracted.
   *
   * @throws InputException if the picture has been cropped, scaled or turned under its network
   */
  public Optional<Specimen> stored() {
    return file != null && !isPicture()
        ? Optional.of(
            Specimen.drawn(NetworkFiles.stem(file), NetworkFiles.read(file)).warningOfSlips())
        : Specimen.storedIn(picture());
  }
}
