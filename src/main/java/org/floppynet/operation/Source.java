package org.floppynet.operation;

import static java.util.stream.Collectors.joining;

import ij.ImagePlus;
import ij.io.FileInfo;
import java.io.File;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.PictureFiles;
import org.floppynet.io.picture.FrameFiles;
import org.jspecify.annotations.Nullable;

/** One input: an open image, a picture file or a network file. A file is read when it is needed. */
public final class Source {
  private static final int MOST_NAMED = 4;

  /** The property of an open film that names its file or folder, which ImageJ does not know. */
  @Internal public static final String OPENED_FROM = "floppynet.opened_from";

  private final String name;
  private final @Nullable Path file;
  private final @Nullable ImagePlus image;
  private final Function<Path, ImagePlus> reader;

  /** What stands in for the network that the input holds. */
  private @Nullable Specimen carried;

  /** Weak, so that a long series of files does not fill the memory. */
  private WeakReference<ImagePlus> opened = new WeakReference<>(null);

  private Source(
      String name,
      @Nullable Path file,
      @Nullable ImagePlus image,
      Function<Path, ImagePlus> reader) {
    this.reader = reader;
    this.name = name;
    this.file = file;
    this.image = image;
  }

  /** An open image, which gets the overlay if a run is applied. */
  public static Source of(ImagePlus image) {
    return new Source(image.getTitle(), null, image, PictureFiles::open);
  }

  /** A picture, film or network file. Nothing is read yet. */
  public static Source of(Path file) {
    return new Source(String.valueOf(file.getFileName()), file, null, PictureFiles::open);
  }

  /**
   * The inputs with each folder or wildcard replaced by its pictures, and numbered files in their
   * order.
   */
  static List<Source> expand(List<Source> given) {
    int firstFile = given.size();
    Map<Path, Source> byFile = new HashMap<>();
    List<Path> files = new ArrayList<>();
    for (; firstFile > 0 && given.get(firstFile - 1).file().isPresent(); firstFile--) {
      Source source = given.get(firstFile - 1);
      files.add(0, source.file().get());
      byFile.put(source.file().get(), source);
    }
    List<Source> all = new ArrayList<>(given.subList(0, firstFile));
    FrameFiles.expand(files).forEach(file -> all.add(byFile.computeIfAbsent(file, Source::of)));
    return all;
  }

  /** The same input as another picture, which is made from its own. */
  Source seenAs(UnaryOperator<ImagePlus> view) {
    return new Source(name, file, image == null ? null : view.apply(image), reader.andThen(view));
  }

  /** The same input, as if an earlier command had stored this network in it. */
  @Internal
  public Source carrying(Specimen specimen) {
    Source copy = new Source(name, file, image, reader);
    copy.carried = specimen;
    copy.opened = opened;
    return copy;
  }

  /** The names of some inputs, or of the first and last of a long series. */
  @Internal
  public static String names(List<Source> sources) {
    return sources.size() > MOST_NAMED
        ? String.join(
            " | ",
            sources.get(0).name,
            sources.get(1).name,
            "...",
            sources.get(sources.size() - 1).name)
        : sources.stream().map(Source::name).collect(joining(" | "));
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
  @Internal
  public List<Path> files() {
    if (file != null) {
      return NetworkFiles.parts(file);
    }
    if (picture().getProperty(OPENED_FROM) instanceof Path) {
      return Collections.singletonList((Path) picture().getProperty(OPENED_FROM));
    }
    FileInfo origin = picture().getOriginalFileInfo();
    return origin == null || origin.directory == null || origin.fileName == null
        ? Collections.emptyList()
        : Collections.singletonList(new File(origin.directory, origin.fileName).toPath());
  }

  /** False for a network file. */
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
    picture = reader.apply(file);
    opened = new WeakReference<>(picture);
    return picture;
  }

  /**
   * The network that the file holds or the picture carries; empty if it has yet to be extracted.
   *
   * @throws InputException if the picture has been cropped, scaled or turned under its network
   */
  public Optional<Specimen> stored() {
    return stored(Double.NaN);
  }

  /** The same at the request's scale, if it gives one and the network lies on a photograph. */
  @Internal
  public Optional<Specimen> stored(Request request) {
    Optional<Specimen> stored = stored(request.options().get(Scales.PIXELS_PER_MM));
    if (stored.filter(Specimen::isPhotographed).isPresent()) {
      request.use(Scales.PIXELS_PER_MM);
    }
    return stored;
  }

  private Optional<Specimen> stored(double pixelsPerMm) {
    if (carried != null) {
      return Optional.of(carried);
    }
    return file != null && !isPicture()
        ? Optional.of(Specimen.read(file, NetworkFiles.USUAL_CUTOFF))
        : Specimen.storedIn(picture(), pixelsPerMm);
  }
}
