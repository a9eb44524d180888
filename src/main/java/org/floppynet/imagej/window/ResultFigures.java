package org.floppynet.imagej.window;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import ij.gui.PlotWindow;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.floppynet.common.Internal;
import org.floppynet.draw.Chart;
import org.floppynet.operation.Result;
import org.jspecify.annotations.Nullable;

/** Opens a result's plots and images beside its picture, and above its table. */
@Internal
public final class ResultFigures {
  /** The property of an image that shows a result. */
  private static final String OUTPUT = "floppynet.output";

  private static final int CAPTION_SIZE = 12;

  /** What a plot's window needs around the plot. */
  private static final Dimension PLOT_MARGINS = new Dimension(24, 90);

  private static final int SMALLEST_PLOT = 240;

  private final String caption;
  private final @Nullable ImagePlus picture;
  private final boolean aboveTable;
  private final Map<String, ImagePlus> open = new HashMap<>();

  /**
   * @param caption names the pictures that the result comes from
   */
  public ResultFigures(String caption, @Nullable ImagePlus picture, boolean aboveTable) {
    this.caption = caption;
    this.picture = picture;
    this.aboveTable = aboveTable;
  }

  /** Whether an image is a plot, a montage or an animation, and so no picture of a network. */
  public static boolean isOutput(ImagePlus image) {
    return image.getProperty(OUTPUT) != null || image.getProperty(Plot.PROPERTY_KEY) != null;
  }

  /** By name, what opens each figure. An animation is made only on request, so it comes first. */
  public Map<String, Runnable> of(Result result) {
    Map<String, Runnable> figures = new LinkedHashMap<>();
    result.images().entrySet().stream()
        .sorted(Comparator.comparing(named -> named.getValue().getStackSize() == 1))
        .forEach(
            named ->
                add(
                    "Picture: " + named.getKey().replace('_', ' '),
                    () -> showImage(named.getKey(), named.getValue()),
                    figures));
    result
        .plots()
        .values()
        .forEach(chart -> add("Plot: " + chart.title(), () -> showPlot(chart), figures));
    return figures;
  }

  private void add(String name, Supplier<ImagePlus> show, Map<String, Runnable> figures) {
    String unique = figures.containsKey(name) ? name + " " + figures.size() : name;
    figures.put(
        unique,
        () -> {
          ImagePlus shown = open.get(unique);
          if (shown == null || shown.getWindow() == null) {
            open.put(unique, show.get());
          } else {
            shown.getWindow().toFront();
          }
        });
  }

  /** The title stays as macros know it, so the pictures are named above the frame. */
  private ImagePlus showPlot(Chart chart) {
    Plot plot = chart.toPlot();
    plot.setFont(Font.PLAIN, CAPTION_SIZE);
    plot.addLabel(0, 0, caption);
    if (CommandCaller.isPerson()) {
      Rectangle room = ScreenLayout.figurePlace(picture, aboveTable, 0);
      Dimension size = plot.getSize();
      plot.setSize(
          Math.max(SMALLEST_PLOT, Math.min(size.width, room.width - PLOT_MARGINS.width)),
          Math.max(SMALLEST_PLOT, Math.min(size.height, room.height - PLOT_MARGINS.height)));
    }
    PlotWindow window = plot.show();
    if (window != null) {
      window.setLocation(ScreenLayout.figurePlace(picture, aboveTable, open.size()).getLocation());
    }
    return plot.getImagePlus();
  }

  public ImagePlus showImage(String name, ImagePlus image) {
    // Closing an image empties it, and it may be opened again.
    image.setIgnoreFlush(true);
    image.setTitle(
        WindowManager.makeUniqueName(
            image.getTitle().isEmpty() ? "Network " + name : image.getTitle()));
    image.setProperty(OUTPUT, name);
    image.show();
    if (image.getWindow() != null) {
      ScreenLayout.fit(
          image.getWindow(), ScreenLayout.figurePlace(picture, aboveTable, open.size()));
    }
    return image;
  }
}
