package org.floppynet.operation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.draw.ColorMap;
import org.floppynet.draw.Figure;
import org.floppynet.draw.FigureStyle;
import org.floppynet.draw.FigureStyle.Labels;
import org.floppynet.draw.FigureStyle.LegendPlace;
import org.floppynet.io.AtomicFiles;

/** The options of every command that draws, and the small file that holds them. */
@Internal
public final class StyleOptions {
  private static final double LEAST_FACTOR = 0.1;
  private static final int LONGEST_FILE = 10_000;

  static final String FILE_ENDING = "style.txt";

  public static final Option<Double> COLOR_MIN =
      Option.autoNumber(
              "color_min",
              "Colours from",
              -Double.MAX_VALUE,
              Double.MAX_VALUE,
              "The low end of the colour bar, in the bar's unit: strain is in percent.")
          .in(OptionGroup.STYLE);
  public static final Option<Double> COLOR_MAX =
      Option.autoNumber(
              "color_max",
              "Colours up to",
              -Double.MAX_VALUE,
              Double.MAX_VALUE,
              "Its high end. Where zero is in the middle, one end alone sets both.")
          .in(OptionGroup.STYLE);
  public static final Option<ColorMap> COLOR_MAP =
      Option.choice(
              "color_map",
              "Colour map",
              ColorMap.AUTO,
              "auto is blue_grey_red for values with a sign, and viridis for others.")
          .in(OptionGroup.STYLE);
  public static final Option<Double> LINE_WIDTH =
      Option.number(
              "line_width",
              "Line width (x usual)",
              1,
              LEAST_FACTOR,
              FigureStyle.LARGEST_FACTOR,
              "Draws links and symbols this many times as wide as usual.")
          .in(OptionGroup.STYLE);
  public static final Option<Double> TEXT_SIZE =
      Option.number(
              "text_size",
              "Text size (x usual)",
              1,
              LEAST_FACTOR,
              FigureStyle.LARGEST_FACTOR,
              "The same for the legend, the labels and the scale bar.")
          .in(OptionGroup.STYLE);
  public static final Option<Labels> LABELS =
      Option.choice(
              "labels",
              "Labels",
              Labels.NONE,
              "Writes each node's id, or the value of each coloured link, node or body; up to 3,000.")
          .in(OptionGroup.STYLE)
          .showing(Labels.NODES, "ids of the nodes");
  public static final Option<Double> SCALE_BAR =
      Option.autoNumber(
              "scale_bar",
              "Scale bar's length",
              0,
              Double.MAX_VALUE,
              "In the network's unit; 0 draws none. auto draws one if there is a unit other than pixels.")
          .in(OptionGroup.STYLE);
  public static final Option<LegendPlace> LEGEND =
      Option.choice(
              "legend",
              "Legend",
              LegendPlace.AUTO,
              "auto covers nothing of the specimen. beside is a margin in a file, and a small window on screen.")
          .in(OptionGroup.STYLE)
          .showing(LegendPlace.BESIDE, "beside the picture");
  public static final Option<Boolean> LEGEND_NOTES =
      Option.flag(
              "legend_notes",
              "Title and notes in the legend",
              true,
              "Without them the legend has only its bars and keys, for a figure that gets a caption.")
          .in(OptionGroup.STYLE);
  public static final Option<Optional<Path>> FILE =
      Option.path(
              "style",
              "Style file",
              Option.Kind.FILE,
              "The STEM.style.txt of an earlier result. It sets those of these options that are left at their defaults.")
          .in(OptionGroup.STYLE);

  /** Those that a file can hold. */
  private static final List<Option<?>> LOOKS =
      Arrays.asList(
          COLOR_MIN,
          COLOR_MAX,
          COLOR_MAP,
          LINE_WIDTH,
          TEXT_SIZE,
          LABELS,
          SCALE_BAR,
          LEGEND,
          LEGEND_NOTES);

  public static final List<Option<?>> ALL =
      Collections.unmodifiableList(
          Stream.concat(LOOKS.stream(), Stream.of(FILE)).collect(Collectors.toList()));

  private StyleOptions() {}

  public static FigureStyle of(Request request) {
    return of(request.options());
  }

  /** The style that some options give, with any file that they name. */
  public static FigureStyle of(Options given) {
    Options options = withFile(given);
    if (options.get(COLOR_MIN) >= options.get(COLOR_MAX)) {
      throw new InputException("color_min must be less than color_max.");
    }
    return FigureStyle.DEFAULT
        .withRange(options.get(COLOR_MIN), options.get(COLOR_MAX))
        .withColorMap(options.get(COLOR_MAP))
        .withLineWidth(options.get(LINE_WIDTH))
        .withTextSize(options.get(TEXT_SIZE))
        .withLabels(options.get(LABELS))
        .withScaleBar(options.get(SCALE_BAR))
        .withLegend(options.get(LEGEND))
        .withNotes(options.get(LEGEND_NOTES));
  }

  /** The inverse of {@link #toMacroText}. What a later release wrote gives the usual style. */
  public static FigureStyle ofMacroText(String text) {
    try {
      return of(Options.parse(LOOKS, text));
    } catch (InputException unknown) {
      return FigureStyle.DEFAULT;
    }
  }

  /** The style as a macro's options that need no file; empty for the usual one. */
  public static String toMacroText(Options given) {
    Options options = withFile(given);
    return options.toMacroText(
        LOOKS.stream().filter(options::isChanged).collect(Collectors.toList()));
  }

  /** Whether any of these options is given. */
  public static boolean areGiven(Options options) {
    return ALL.stream().anyMatch(options::isChanged);
  }

  /** Whether there is more to the style than a file that the user has already. */
  static boolean areWorthSaving(Options options) {
    return LOOKS.stream().anyMatch(options::isChanged);
  }

  /** Writes a file that {@link #FILE} can name. */
  public static void write(Options options, Path file) {
    String lines = toMacroText(options).replace(' ', '\n');
    AtomicFiles.writeText(
        file, out -> out.write("# A figure style of Floppy Networks\n" + lines + "\n"));
  }

  /** Marks the options that were given and show in some figure as used. */
  public static void noteUse(Request request, List<Figure> figures) {
    for (Option<?> option : ALL) {
      if (request.options().isChanged(option)
          && figures.stream().anyMatch(figure -> shows(option, figure))) {
        request.use(option);
      }
    }
  }

  private static boolean shows(Option<?> option, Figure figure) {
    if (Arrays.asList(COLOR_MIN, COLOR_MAX, COLOR_MAP).contains(option)) {
      return !figure.quantity().isEmpty();
    }
    return option.equals(LABELS)
        ? figure.hasLabels()
        : !option.equals(SCALE_BAR) || figure.hasScaleBar() || figure.style().scaleBar() == 0;
  }

  private static Options withFile(Options given) {
    Options options = given.get(FILE).map(StyleOptions::read).orElse(Options.DEFAULTS);
    for (Option<?> option : LOOKS) {
      options = given.isChanged(option) ? options.with(option, given.text(option)) : options;
    }
    return options;
  }

  private static Options read(Path file) {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new InputException("Cannot read the style file " + file + ". Check its name.");
    }
    // A byte order mark is dropped, since editors add one.
    String text = OwnFiles.start(file, LONGEST_FILE).replaceAll("^\\xEF\\xBB\\xBF|#[^\\r\\n]*", "");
    if (file.toFile().length() > LONGEST_FILE
        || Pattern.compile("[^\\s!-~]").matcher(text).find()) {
      throw new InputException(file + " is no style file. Give a STEM." + FILE_ENDING + ".");
    }
    try {
      return Options.parse(LOOKS, text.replaceAll("[ \\t]*=[ \\t]*", "="));
    } catch (InputException e) {
      throw e.about(file.toString());
    }
  }
}
