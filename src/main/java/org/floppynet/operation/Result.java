package org.floppynet.operation;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.floppynet.common.Column;
import org.floppynet.common.Internal;
import org.floppynet.common.Table;
import org.floppynet.draw.Chart;
import org.floppynet.draw.Figure;
import org.floppynet.draw.FigureStyle;
import org.floppynet.network.Network;
import org.floppynet.operation.kept.KeptFrame;
import org.floppynet.operation.kept.KeptResult;
import org.floppynet.operation.kept.KeptView;
import org.floppynet.operation.kept.ViewKind;
import org.jspecify.annotations.Nullable;

/**
 * What an operation answers, in a form that every front end can show or write. Names are short and
 * in lower case, since they go into file names: the table "modes" becomes STEM.modes.csv.
 */
public class Result {
  private @Nullable Specimen specimen;
  private @Nullable Figure figure;
  private @Nullable ImagePlus picture;
  private Table values = Table.EMPTY;
  private String headline = "";
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, TableInParts> tables = new LinkedHashMap<>();
  private @Nullable List<Path> saved;
  private final Map<String, Chart> plots = new LinkedHashMap<>();
  private final Map<String, ImagePlus> images = new LinkedHashMap<>();
  private final Map<String, Consumer<Path>> files = new LinkedHashMap<>();
  private final Map<String, FigureSeries> series = new LinkedHashMap<>();
  private final Map<Integer, Figure> otherSlices = new LinkedHashMap<>();

  private final Map<ViewKind, Supplier<KeptView>> views = new EnumMap<>(ViewKind.class);
  private final List<KeptFrame> frames = new ArrayList<>();
  private @Nullable ViewKind shown;
  private @Nullable Specimen unchanged;
  private final Map<String, PlacedFigure> placed = new LinkedHashMap<>();
  private final Map<String, Function<FigureStyle, ImagePlus>> drawings = new LinkedHashMap<>();
  private FigureStyle style = FigureStyle.DEFAULT;
  private String keptStyle = "";
  private boolean vectorFigures;
  private final List<KeptResult> stepResults = new ArrayList<>();

  /** A result that is about no one network. */
  public Result() {}

  /** A result on a network, without the results of earlier commands. */
  public Result(Specimen specimen) {
    this.specimen = specimen.withNetwork(specimen.network().withoutResults());
    warnings.addAll(specimen.warnings());
  }

  /** A result that keeps every column of the network, as a conversion must. */
  public static Result keepingData(Specimen specimen) {
    Result result = new Result(specimen);
    result.specimen = specimen;
    return result;
  }

  /** Adds columns with a row for each node. */
  public final Result nodes(Column... columns) {
    Network network = network();
    return replace(network.withNodeData(network.nodeData().with(Table.of(columns))));
  }

  /** Adds columns with a row for each link. */
  public final Result links(Column... columns) {
    Network network = network();
    return replace(network.withLinkData(network.linkData().with(Table.of(columns))));
  }

  /** Adds a number to the summary, in place of an option of that name. */
  public final Result summary(String name, double value) {
    values = values.with(Column.numbers(name, value));
    return this;
  }

  /** Adds a text to the summary, in place of an option of that name. */
  public final Result summary(String name, String value) {
    values = values.with(Column.texts(name, 1, row -> value));
    return this;
  }

  /** Adds the columns of a table with one row to the summary. */
  @Internal
  public final Result summary(Table row) {
    values = values.with(row);
    return this;
  }

  /** Sets the one sentence that the status bar and the command line show. */
  public final Result say(String sentence) {
    headline = sentence;
    return this;
  }

  /** Adds a doubt about the result, which is always shown and goes into the summary. */
  public final Result warn(String warning) {
    warnings.add(warning);
    return this;
  }

  /** Sets the overlay of the network's own picture, which is STEM.png too. */
  public final Result show(Figure main) {
    figure = main;
    return this;
  }

  /** Says what the overlay is, and has the picture keep it with this result. */
  @Internal
  public final Result as(ViewKind kind) {
    views.putIfAbsent(kind, () -> new KeptView(figure()));
    return showing(kind);
  }

  /** Says what the overlay is, where it is not worth keeping or is kept already. */
  @Internal
  public final Result showing(ViewKind kind) {
    shown = kind;
    return this;
  }

  /** Adds a view that the picture keeps. It is drawn only if there is a picture to keep it. */
  @Internal
  public final Result offer(ViewKind kind, Supplier<KeptView> view) {
    views.put(kind, view);
    return this;
  }

  /** Adds what a measurement found in each later picture. */
  @Internal
  public final Result frames(List<KeptFrame> measured) {
    frames.addAll(measured);
    return this;
  }

  /** Has the figures on pictures saved as SVG too, which takes too long to do unasked. */
  @Internal
  public final Result withVectorFigures() {
    vectorFigures = true;
    return this;
  }

  final boolean hasVectorFigures() {
    return vectorFigures;
  }

  /** Has the picture keep the result of a step that this run took. */
  @Internal
  public final Result keeping(KeptResult step) {
    stepResults.add(step);
    return this;
  }

  final List<KeptResult> stepResults() {
    return stepResults;
  }

  /** Sets the style, as a macro's options, that holds unless the request gives one. */
  @Internal
  public final Result inStyle(String options) {
    keptStyle = options;
    return this;
  }

  final String keptStyle() {
    return keptStyle;
  }

  /** Leaves this network stored with the picture, in place of the result's own. */
  @Internal
  public final Result leaving(Specimen stored) {
    unchanged = stored;
    return this;
  }

  /** What was given to {@link #leaving}. */
  @Internal
  public final Optional<Specimen> unchanged() {
    return Optional.ofNullable(unchanged);
  }

  final Optional<ViewKind> shown() {
    return Optional.ofNullable(shown);
  }

  final Map<ViewKind, Supplier<KeptView>> views() {
    return views;
  }

  final List<KeptFrame> frames() {
    return frames;
  }

  /** Adds an overlay on another slice of the network's own picture. */
  public final Result show(int slice, Figure onSlice) {
    otherSlices.put(slice, onSlice);
    return this;
  }

  /**
   * Adds an overlay on a slice of another input, which becomes STEM.NAME.tif. STEM.NAME.png shows
   * the slice that was added last.
   */
  public final Result show(String name, Source source, int slice, Figure onSlice) {
    series.computeIfAbsent(name, key -> new FigureSeries(source)).add(slice, onSlice);
    return this;
  }

  /** Adds a table, which becomes STEM.NAME.csv. */
  public final Result table(String name, Table table) {
    return table(name, TableInParts.of(table));
  }

  /** Notes that the operation has written its files itself, so that no front end does. */
  @Internal
  public final Result savedAs(List<Path> written) {
    saved = new ArrayList<>(written);
    return this;
  }

  @Internal
  public final Result table(String name, TableInParts table) {
    tables.put(name, table);
    return this;
  }

  /** Adds a plot, which becomes STEM.NAME.png and STEM.NAME.svg. */
  public final Result plot(String name, Chart chart) {
    plots.put(name, chart);
    return this;
  }

  /** Adds a new image, which becomes STEM.NAME.png, or STEM.NAME.tif if it is a stack. */
  public final Result image(String name, ImagePlus image) {
    images.put(name, image);
    return this;
  }

  /** Adds a figure as an image of its own, which becomes STEM.NAME.png. */
  @Internal
  public final Result image(String name, PlacedFigure drawn) {
    placed.put(name, drawn);
    return this;
  }

  /** Adds an image of several figures, which is drawn once the style is known. */
  @Internal
  public final Result drawing(String name, Function<FigureStyle, ImagePlus> draw) {
    drawings.put(name, draw);
    return this;
  }

  /**
   * Gives all figures a style. Its range is for the quantity of the first that has a colour bar.
   */
  final void restyle(FigureStyle wanted) {
    style = wanted;
    Optional<Figure> main = figures().stream().filter(one -> !one.quantity().isEmpty()).findFirst();
    UnaryOperator<Figure> styled = one -> one.styled(wanted.beside(main.orElse(one), one));
    figure = figure == null ? null : styled.apply(figure);
    otherSlices.replaceAll((slice, one) -> styled.apply(one));
    series.values().forEach(one -> one.figures().replaceAll((slice, frame) -> styled.apply(frame)));
    placed.replaceAll((name, one) -> one.with(styled.apply(one.figure())));
  }

  /** Lines the legends of each film up, and draws the images that are still to be drawn. */
  final void finishDrawing() {
    if (!otherSlices.isEmpty()) {
      List<Figure> frames = new ArrayList<>(otherSlices.values());
      Optional.ofNullable(figure).ifPresent(frames::add);
      Figure.alignAsFilm(frames);
    }
    series.values().forEach(one -> Figure.alignAsFilm(one.figures().values()));
    drawImages();
  }

  private void drawImages() {
    drawings.forEach((name, draw) -> images.computeIfAbsent(name, unused -> draw.apply(style)));
  }

  /** The figures that were set, the main one first. */
  final List<Figure> figures() {
    List<Figure> all = new ArrayList<>();
    Optional.ofNullable(figure).ifPresent(all::add);
    all.addAll(otherSlices.values());
    series.values().forEach(one -> all.addAll(one.figures().values()));
    placed.values().forEach(one -> all.add(one.figure()));
    return all;
  }

  /** Sets a new picture that later commands can work on, which becomes STEM.tif. */
  @Internal
  public final Result picture(ImagePlus made) {
    picture = made;
    return this;
  }

  @Internal
  public final Optional<ImagePlus> picture() {
    return Optional.ofNullable(picture);
  }

  /** Adds the file STEM.ENDING, which the writer makes when results are saved. */
  public final Result file(String ending, Consumer<Path> writer) {
    files.put(ending, writer);
    return this;
  }

  /** The network with this result's columns, on its picture. */
  public final Optional<Specimen> specimen() {
    return Optional.ofNullable(specimen);
  }

  /** The network with this result's columns, which there must be. */
  public final Network network() {
    return requireSpecimen().network();
  }

  /** The overlay of the network's own picture: the plain network unless another was set. */
  public final Figure figure() {
    return figure != null
        ? figure
        : requireSpecimen().figure("Network").plain(network()).styled(style);
  }

  /** The result in a sentence; it may be empty. */
  public final String headline() {
    return headline;
  }

  /** A new list of the doubts about it, each once. */
  public final List<String> warnings() {
    return new ArrayList<>(warnings);
  }

  /** The further tables by name. */
  public final Map<String, Table> tables() {
    Map<String, Table> whole = new LinkedHashMap<>();
    tables.forEach((name, table) -> whole.put(name, table.head(Integer.MAX_VALUE)));
    return Collections.unmodifiableMap(whole);
  }

  /** The {@link #tables()} without making their rows yet. */
  @Internal
  public final Map<String, TableInParts> tablesInParts() {
    return Collections.unmodifiableMap(tables);
  }

  final Optional<List<Path>> saved() {
    return Optional.ofNullable(saved);
  }

  /** The plots by name. */
  public final Map<String, Chart> plots() {
    return Collections.unmodifiableMap(plots);
  }

  /** The further images by name. They are drawn at the first call. */
  public final Map<String, ImagePlus> images() {
    drawImages();
    placed.forEach((name, one) -> images.computeIfAbsent(name, unused -> one.toImage()));
    return Collections.unmodifiableMap(images);
  }

  final Table values() {
    return values;
  }

  final boolean hasFigure() {
    return figure != null;
  }

  final Map<Integer, Figure> otherSlices() {
    return otherSlices;
  }

  final Map<String, FigureSeries> series() {
    return series;
  }

  final Map<String, Consumer<Path>> files() {
    return files;
  }

  private Result replace(Network network) {
    specimen = requireSpecimen().withNetwork(network);
    return this;
  }

  private Specimen requireSpecimen() {
    return specimen().orElseThrow(() -> new IllegalStateException("This result has no network"));
  }
}
