package org.floppynet.operation;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Flattener;
import org.floppynet.io.picture.DeepColour;
import org.floppynet.operation.picture.MaximumProjection;
import org.floppynet.operation.picture.PictureTraits;

/**
 * Chooses among a picture's channels and slices, alike for the picture at rest and for later ones.
 */
@Internal
public final class PlaneChoice {
  private static final String AUTO = "auto";
  private static final String MAX = "max";

  public static final Option<Double> CHANNEL =
      Option.parsed(
              "channel",
              "Channel",
              Option.Kind.NUMBER,
              AUTO,
              "auto, or a whole number from 1 up",
              text -> isAuto(text) ? Double.NaN : fromOne(text),
              "The channel that shows the network; 1, 2 and 3 are a colour picture's red, green and blue. auto takes the one that is showing, or a file's first.")
          .forExtraction()
          .in(OptionGroup.PICTURE);

  public static final Option<String> SLICE =
      Option.parsed(
              "slice",
              "Slice",
              Option.Kind.NUMBER,
              AUTO,
              "auto, max, or a whole number from 1 up",
              text ->
                  isAuto(text)
                      ? AUTO
                      : text.trim().equalsIgnoreCase(MAX) ? MAX : Integer.toString(fromOne(text)),
              "The slice of a stack, or the frame of a film. max takes the brightest of all slices at each pixel. auto takes the one that is showing, or a file's first.")
          .forExtraction()
          .in(OptionGroup.PICTURE);

  private PlaneChoice() {}

  private static boolean isAuto(String text) {
    return text.trim().isEmpty() || text.trim().equalsIgnoreCase(AUTO);
  }

  private static int fromOne(String text) {
    int number = new BigDecimal(text.trim()).intValueExact();
    if (number < 1) {
      throw new IllegalArgumentException("Planes count from 1");
    }
    return number;
  }

  /** The input itself, or the projection of its slices if the request asks for that. */
  public static Source projectedIfAsked(Source source, Request request) {
    if (!request.options().text(SLICE).equals(MAX) || source.picture().getNSlices() == 1) {
      return source;
    }
    request.use(SLICE, MAX);
    return source.seenAs(MaximumProjection::of);
  }

  /** The channel that is asked for, or else the usual one. */
  public static int channel(ImagePlus picture, Request request, int usual) {
    double given = request.options().get(CHANNEL);
    if (Double.isNaN(given)) {
      return usual;
    }
    requirePlane(picture, CHANNEL, (int) given, isColour(picture) ? 3 : picture.getNChannels());
    return isColour(picture) ? 1 : request.get(CHANNEL).intValue();
  }

  /** The slice that is asked for by its number, among so many. */
  public static OptionalInt slice(ImagePlus picture, Request request, int count) {
    if (!Character.isDigit(request.options().text(SLICE).charAt(0))) {
      return OptionalInt.empty();
    }
    int given = Integer.parseInt(request.get(SLICE));
    requirePlane(picture, SLICE, given, count);
    return OptionalInt.of(given);
  }

  private static void requirePlane(ImagePlus picture, Option<?> option, int given, int count) {
    if (given > count) {
      throw new InputException(
          picture.getTitle()
              + " has no "
              + option.key()
              + " "
              + given
              + ", since it has only "
              + count
              + ". Give "
              + option.key()
              + " a lower number.");
    }
  }

  private static boolean isColour(ImagePlus picture) {
    return picture.getNChannels() == 1
        && (picture.getType() == ImagePlus.COLOR_RGB || picture.getType() == ImagePlus.COLOR_256);
  }

  /**
   * The plane that a network is looked for in, counted from 1.
   *
   * @param startsSeries whether the later planes in time are read too, so that none is passed over
   * @param say hears which plane was taken, where the options left a choice
   */
  public static int choose(
      ImagePlus picture, Request request, boolean startsSeries, Consumer<String> say) {
    int[] showing = picture.convertIndexToPosition(picture.getCurrentSlice());
    boolean film = picture.getNSlices() == 1;
    int count = film ? picture.getNFrames() : picture.getNSlices();
    int channel = channel(picture, request, showing[0]);
    OptionalInt given = slice(picture, request, count);
    int slice = given.orElse(showing[film ? 2 : 1]);
    List<String> taken = new ArrayList<>();
    List<String> keys = new ArrayList<>();
    if (picture.getNChannels() > 1
        && !request.options().isChanged(CHANNEL)
        && !DeepColour.is(picture)) {
      request.use(CHANNEL, Integer.toString(channel));
      taken.add("channel " + channel + " of " + picture.getNChannels());
      keys.add(CHANNEL.key());
    }
    if (count > 1
        && !given.isPresent()
        && !request.usedValue(SLICE).filter(MAX::equals).isPresent()) {
      request.use(SLICE, Integer.toString(slice));
      if (!startsSeries || (!film && picture.getNFrames() > 1)) {
        taken.add((film ? "frame " : "slice ") + slice + " of " + count);
        keys.add(SLICE.key() + (film ? "" : " (max projects them)"));
      }
    }
    if (!taken.isEmpty()) {
      say.accept(
          "In "
              + picture.getTitle()
              + ", "
              + String.join(" and ", taken)
              + (taken.size() == 1 ? " was" : " were")
              + " taken. For another, give "
              + String.join(" or ", keys)
              + ".");
    }
    return film
        ? picture.getStackIndex(channel, 1, slice)
        : picture.getStackIndex(channel, slice, showing[2]);
  }

  /**
   * Options that name the frame that is showing, where it starts a film and so is no choice among
   * planes.
   */
  public static Options startingFilm(ImagePlus picture, Options options) {
    boolean inTime = picture.getNSlices() == 1 || picture.getNFrames() == 1;
    int frame = Math.max(picture.getZ(), picture.getT());
    return inTime && PictureTraits.hasFrames(picture) && !options.isChanged(SLICE)
        ? options.with(SLICE, Integer.toString(frame))
        : options;
  }

  /**
   * A plane's pixels, which must not be changed; of a colour picture, the colour that is asked for.
   */
  public static ImageProcessor pixels(ImagePlus picture, int plane, Request request) {
    if (!request.options().isChanged(CHANNEL) && DeepColour.is(picture)) {
      return inColour(picture, plane);
    }
    // Only the plane that is showing has the user's threshold.
    ImageProcessor pixels =
        plane == picture.getCurrentSlice()
            ? picture.getProcessor()
            : picture.getStack().getProcessor(plane);
    if (!isColour(picture) || !request.options().isChanged(CHANNEL)) {
      return pixels;
    }
    channel(picture, request, 1);
    return pixels.convertToColorProcessor().getChannel(request.get(CHANNEL).intValue(), null);
  }

  private static ImageProcessor inColour(ImagePlus deep, int plane) {
    int[] place = deep.convertIndexToPosition(plane);
    return DeepColour.toRgb(deep, place[1], place[2]);
  }

  /** A figure on a plane, which is shown in all its colours. */
  @Internal
  public static BufferedImage flatten(ImagePlus picture, int plane, Figure figure) {
    return shown(picture, plane, (shown, slice) -> Flattener.flatten(shown, slice, figure));
  }

  /** Hands on a picture and a slice of it that show a plane in all its colours. */
  static <T> T shown(ImagePlus picture, int plane, BiFunction<ImagePlus, Integer, T> use) {
    return DeepColour.is(picture)
        ? use.apply(new ImagePlus("", inColour(picture, plane)), 1)
        : use.apply(picture, plane);
  }
}
