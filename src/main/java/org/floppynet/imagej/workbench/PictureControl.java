package org.floppynet.imagej.workbench;

import static java.util.stream.Collectors.toList;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Toolbar;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import org.floppynet.common.Table;
import org.floppynet.geometry.Vec2;
import org.floppynet.operation.Option;
import org.floppynet.operation.extract.Extracting;
import org.floppynet.operation.kept.KeptFrame;
import org.floppynet.operation.kept.KeptResult;
import org.floppynet.operation.kept.ViewKind;
import org.floppynet.operation.picture.ClickedPoints;

/** What clicks on the pictures mean, and where the window points the user on them. */
final class PictureControl implements PictureLink.Listener {
  /** So many link lengths of the picture show around a place to check. */
  private static final double SHOWN_LINKS = 7;

  /** In the order of the choice. */
  private enum Clicks {
    SELECT,
    SPECIMEN,
    GROUND,
    CORRECT
  }

  final JComboBox<String> clicks =
      Widgets.choice(
          "select a link or node",
          "mark the specimen",
          "mark the ground",
          "correct nodes, links and grips");

  private final WorkbenchModel model;
  private final StepSettings settings;
  private final StepRunner runner;
  private final List<PictureLink> links = new ArrayList<>();
  private Optional<Vec2> doubt = Optional.empty();
  private int doubtsSeen;

  /** The node that was clicked last, as one end of an extensometer; -1 for none. */
  private int gaugeEnd = -1;

  PictureControl(WorkbenchModel model, CommandHost host, StepSettings settings, StepRunner runner) {
    this.model = model;
    this.settings = settings;
    this.runner = runner;
    clicks.setName("clicks");
    clicks.addActionListener(
        event -> {
          if (mode() == Clicks.CORRECT) {
            host.pickEditTool();
            runner.show(ViewKind.NETWORK);
          } else if (Toolbar.getPlugInTool() != null) {
            IJ.setTool(Toolbar.RECTANGLE);
          }
          if (isMarking()) {
            model.say("Click on it in the picture, or draw along it. The preview follows.");
          }
        });
    model.whenResultsChange(this::relink);
    model.whenSelectionChanges(() -> links.forEach(PictureLink::repaint));
  }

  private Clicks mode() {
    return Clicks.values()[clicks.getSelectedIndex()];
  }

  /** Gives the mouse back to selecting, as when the user goes on to another step. */
  void endMarking() {
    if (mode() != Clicks.SELECT) {
      clicks.setSelectedIndex(0);
    }
  }

  private void relink() {
    gaugeEnd = -1;
    List<ImagePlus> pictures = model.pictures();
    for (PictureLink link : new ArrayList<>(links)) {
      if (!pictures.contains(link.picture) || !link.canvas.equals(link.picture.getCanvas())) {
        link.close();
        links.remove(link);
        doubt = Optional.empty();
      }
    }
    pictures.stream()
        .filter(picture -> picture.getCanvas() != null && !linkOf(picture).isPresent())
        .forEach(picture -> links.add(new PictureLink(picture, model, this)));
  }

  private Optional<PictureLink> linkOf(ImagePlus picture) {
    return links.stream().filter(link -> link.picture.equals(picture)).findFirst();
  }

  @Override
  public void clicked(SharedSelection selection) {
    ShownResult shown = model.shown().orElse(null);
    doubt = Optional.empty();
    model.select(selection);
    boolean gauges =
        shown != null
            && selection.isNode()
            && AnalysisStep.of(shown.kind).compareTo(AnalysisStep.MEASUREMENT) >= 0
            && shown.kept.current(ViewKind.STRAIN).isPresent();
    if (shown != null && gauges && gaugeEnd >= 0 && gaugeEnd != selection.index) {
      runner.gauge(shown.network.id(gaugeEnd), shown.network.id(selection.index));
      gaugeEnd = -1;
    } else if (shown != null && gauges) {
      gaugeEnd = selection.index;
      model.say(
          shown.describe(selection, Optional.empty())
              + ". Click a second node for an extensometer.");
    } else {
      gaugeEnd = -1;
    }
  }

  @Override
  public void dragged(KeptFrame frame, int node, Vec2 pixel) {
    model.shown().ifPresent(shown -> runner.place(frame, shown.network.id(node), pixel));
  }

  @Override
  public boolean isMarking() {
    return mode() == Clicks.SPECIMEN || mode() == Clicks.GROUND;
  }

  @Override
  public void stroked(List<Vec2> stroke) {
    OptionFields fields = settings.fields(AnalysisStep.NETWORK);
    Option<?> option = Extracting.MARKS.get(mode() == Clicks.SPECIMEN ? 0 : 1);
    Rectangle bounds =
        model
            .rest()
            .map(picture -> new Rectangle(picture.getWidth(), picture.getHeight()))
            .orElse(new Rectangle());
    List<Vec2> inside =
        stroke.stream().filter(point -> bounds.contains(point.x, point.y)).collect(toList());
    fields.type(option, ClickedPoints.withStroke(fields.text(option), inside));
  }

  void clearMarks() {
    Extracting.MARKS.forEach(option -> settings.fields(AnalysisStep.NETWORK).type(option, ""));
  }

  @Override
  public Optional<Vec2> doubt() {
    return doubt;
  }

  /** Selects what a row or a plotted point stands for, and brings it into view. */
  void find(SharedSelection selection) {
    doubt = Optional.empty();
    gaugeEnd = -1;
    for (PictureLink link : links) {
      link.layout().ifPresent(layout -> link.reveal(layout.centre(selection)));
    }
    model.select(selection);
  }

  void goTo(KeptFrame frame) {
    model
        .rest()
        .ifPresent(
            rest ->
                model.pictures().stream()
                    .filter(picture -> frame.address.isIn(picture, rest))
                    .forEach(
                        picture -> {
                          picture.setPosition(frame.address.plane);
                          toFront(picture);
                        }));
  }

  /** Brings forward the picture at rest, or the last frame that was measured. */
  void bringForward(boolean later) {
    List<KeptFrame> frames =
        model.shown().map(shown -> shown.frames).orElse(Collections.emptyList());
    if (later) {
      model.later().ifPresent(PictureControl::toFront);
      if (!frames.isEmpty()) {
        goTo(frames.get(frames.size() - 1));
      }
    } else {
      model
          .shown()
          .ifPresent(shown -> shown.specimen.picture().setPosition(shown.specimen.slice()));
      model.rest().ifPresent(PictureControl::toFront);
    }
  }

  private static void toFront(ImagePlus picture) {
    if (picture.getWindow() != null) {
      picture.getWindow().toFront();
    }
  }

  void nextDoubt() {
    KeptResult found = settings.result(AnalysisStep.NETWORK).orElse(null);
    Table doubts = found == null ? null : found.tables().get("doubts");
    if (found == null || doubts == null) {
      model.say(found == null ? "Press Find network first." : "No place is doubtful.");
      return;
    }
    int row = doubtsSeen++ % doubts.rowCount();
    Point2D pixel =
        found.placement().toPixels(doubts.get("x").number(row), doubts.get("y").number(row));
    doubt = Optional.of(new Vec2(pixel.getX(), pixel.getY()));
    zoomTo(doubt.get());
    model.say(
        "Doubtful place "
            + (row + 1)
            + " of "
            + doubts.rowCount()
            + ": "
            + doubts.get("kind").text(row).replace('_', ' ')
            + ". To change it, let clicks correct nodes, links and grips.");
  }

  /** Goes to the next link that the measurement has no number for. */
  void nextLost() {
    ShownResult shown = model.shown().filter(any -> !any.frames.isEmpty()).orElse(null);
    if (shown == null) {
      model.say("Press Measure first.");
      return;
    }
    KeptFrame last = shown.frames.get(shown.frames.size() - 1);
    int count = shown.network.linkCount();
    int start = model.selection().isLink() ? model.selection().index + 1 : 0;
    OptionalInt lost =
        IntStream.range(start, start + count)
            .map(k -> k % count)
            .filter(link -> Double.isNaN(last.strain(link)))
            .findFirst();
    if (lost.isPresent()) {
      bringForward(true);
      find(SharedSelection.of(false, lost.getAsInt()));
    }
    model.say(
        lost.isPresent()
            ? "This link was lost. Drag the grey ring of a lost node to where it is."
            : "No link was lost.");
  }

  private void zoomTo(Vec2 pixel) {
    bringForward(false);
    model
        .shown()
        .ifPresent(
            shown ->
                linkOf(shown.specimen.picture())
                    .ifPresent(
                        link -> {
                          link.zoomTo(pixel, SHOWN_LINKS * shown.atRest.linkLength());
                          link.repaint();
                        }));
  }

  void showWhole() {
    links.forEach(link -> link.zoomTo(Vec2.ZERO, link.picture.getWidth()));
  }

  void close() {
    endMarking();
    links.forEach(PictureLink::close);
    links.clear();
  }
}
