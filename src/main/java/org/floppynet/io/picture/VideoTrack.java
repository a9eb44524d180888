package org.floppynet.io.picture;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.io.input.ReadErrors;

/** The frames of a film as its container lists them, which is in the order of decoding. */
final class VideoTrack {
  private final Path file;
  private final String codec;
  private final List<CodedFrame> frames;

  /** The frames that are shown, in the order of their times. */
  private final int[] shown;

  VideoTrack(Path file, String codec, List<CodedFrame> frames) throws IOException {
    this.file = file;
    this.codec = codec;
    this.frames = frames;
    long size = Files.size(file);
    for (CodedFrame frame : frames) {
      FileChunk.requireWithin(frame.offset, frame.size, size);
    }
    shown =
        IntStream.range(0, frames.size())
            .filter(k -> !Double.isNaN(frames.get(k).time))
            .boxed()
            .sorted(Comparator.comparingDouble(k -> frames.get(k).time))
            .mapToInt(Integer::intValue)
            .toArray();
    if (shown.length == 0) {
      throw ReadErrors.in(file, "this film has no frames. Record or export it again.");
    }
  }

  static boolean isH264(String codec) {
    return codec.matches("(?i)avc[13]|[hx]264");
  }

  /** Whether each frame is a JPEG or PNG of its own. */
  static boolean isOfStills(String codec) {
    return codec.matches("(?i)m?jpe?g|m?png ?");
  }

  /**
   * The film, upright.
   *
   * @param configuration an MP4's avcC box; empty where the frames have start codes instead
   */
  ImagePlus decode(byte[] configuration, ExifOrientation orientation) throws IOException {
    if (isOfStills(codec)) {
      return play(k -> orientation.upright(still(frames.get(k).read(file))));
    }
    if (!isH264(codec)) {
      throw UnreadableKinds.filmCodec(file, codec);
    }
    H264Stream stream = new H264Stream(file, frames, configuration);
    H264Player player = new H264Player(stream);
    ImagePlus film = play(k -> orientation.upright(player.frame(k)));
    if (!stream.hasSquarePixels()) {
      PictureReader.warn(
          film,
          "Its pixels are not square, so slanted links get wrong strains. Set their aspect ratio in Image > Properties, or export the film with square pixels.");
    }
    return film;
  }

  /** The film of frames that are read by their place in the order of decoding. */
  ImagePlus play(LazyStack.Planes decoder) throws IOException {
    double[] times = Arrays.stream(shown).mapToDouble(k -> frames.get(k).time).toArray();
    return LazyStack.film(file, times, frame -> decoder.read(shown[frame]));
  }

  /** Always in colour, since a dark first frame may happen to have none. */
  private ImageProcessor still(byte[] bytes) throws IOException {
    ImageProcessor plane =
        bytes[1] == 'P'
            ? ImageIoDecoding.toPicture(ImageIoDecoding.with(file, bytes, "png", r -> r.read(0)))
                .getProcessor()
            : JpegReader.decode(file, bytes);
    return plane.getBitDepth() == 8 ? plane.convertToColorProcessor() : plane;
  }
}
