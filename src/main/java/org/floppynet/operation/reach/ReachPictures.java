package org.floppynet.operation.reach;

import ij.ImagePlus;
import ij.ImageStack;
import ij.plugin.StackCombiner;
import ij.process.StackConverter;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.control.Reach;
import org.floppynet.control.Step;
import org.floppynet.control.Task;
import org.floppynet.draw.Figure;
import org.floppynet.draw.FigureStyle;
import org.floppynet.draw.Flattener;
import org.floppynet.draw.Palette;
import org.floppynet.draw.Symbol;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.network.Placement;
import org.floppynet.operation.Specimen;

/** The overlay and the animation of one task's attempts. The first attempt is the user's own. */
final class ReachPictures {
  private static final int FRAMES = 30;
  private static final int FRAMES_PER_SECOND = 10;
  private static final int PANEL_SIDE = 720;
  private static final int COLORS = 256;
  private static final int MOST_PATH_POINTS = 200;
  private static final double MARGIN = 0.1;
  private static final double EDGE = 0.03;

  /** A node that has moved by less than this, in links, is drawn as still. */
  private static final double STILL = 1e-4;

  private final Specimen specimen;
  private final List<NamedReach> attempts;
  private final Task task;

  ReachPictures(Specimen given, List<NamedReach> attempts) {
    this.attempts = attempts;
    task = attempts.get(0).reach.task();
    List<Network> poses =
        attempts.stream()
            .flatMap(a -> a.reach.poses().values().stream())
            .collect(Collectors.toList());
    Rectangle2D picture = inside(given);
    boolean fits =
        poses.stream().allMatch(pose -> picture.contains(given.placement().bounds(pose)));
    specimen =
        fits || given.isPhotographed()
            ? given
            : given
                .withNetwork(withRoomFor(poses))
                .redrawn(Placement.Projection.OBLIQUE, MARGIN)
                .withNetwork(given.network());
  }

  /** The given specimen, or a wider drawing if the motion leaves the one that there is. */
  Specimen specimen() {
    return specimen;
  }

  /** The part of a picture in which a mark is seen whole. */
  private static Rectangle2D inside(Specimen specimen) {
    double width = specimen.picture().getWidth();
    double height = specimen.picture().getHeight();
    double edge = specimen.isPhotographed() ? 0 : EDGE * height;
    return new Rectangle2D.Double(edge, edge, width - 2 * edge, height - 2 * edge);
  }

  /** The network with loose nodes at the corners of the box around all poses. */
  private Network withRoomFor(List<Network> poses) {
    Network network = task.network();
    NetworkBuilder room = Network.builder(network.dimension());
    IntStream.range(0, network.nodeCount()).forEach(n -> room.addNode(false, network.position(n)));
    IntStream.range(0, network.linkCount())
        .forEach(link -> room.addLink(network.source(link), network.target(link)));
    for (int corner = 0; corner < 1 << network.dimension(); corner++) {
      double[] position = new double[network.dimension()];
      for (int axis = 0; axis < position.length; axis++) {
        int a = axis;
        position[axis] =
            (corner >> axis & 1) == 0
                ? poses.stream().mapToDouble(pose -> pose.min(a)).min().orElse(0)
                : poses.stream().mapToDouble(pose -> pose.max(a)).max().orElse(0);
      }
      room.addNode(false, position);
    }
    return room.build();
  }

  /** The last pose over the first, with the way that the fingers took. */
  Figure overlay() {
    NamedReach own = attempts.get(0);
    Figure figure = specimen.figure("Reach target");
    draw(figure, own, own.reach.steps().size());
    figure.legend().key(Symbol.THIN_LINE, Palette.GREY, "link that stayed, or its start");
    figure.legend().key(Symbol.LINE, own.color(), "link that moved");
    figure.legend().key(Symbol.DOT, Palette.GREEN, "moving node, with its way");
    boolean seen = inside(specimen).contains(specimen.placement().toPixels(task.target()));
    figure
        .legend()
        .key(Symbol.RING, Palette.VERMILION, seen ? "target" : "target, off the picture");
    figure.fixedNodes(task.network());
    attempts.forEach(attempt -> figure.legend().note(attempt.verdict()));
    return figure;
  }

  /** The attempts side by side on one clock, so that the cheaper one arrives first. */
  ImagePlus animation(FigureStyle style) {
    double end = attempts.stream().mapToDouble(attempt -> attempt.reach.time()).max().orElse(0);
    ImageStack frames =
        attempts.stream()
            .map(
                attempt ->
                    Flattener.stack(
                            specimen.picture(),
                            specimen.slice(),
                            PANEL_SIDE,
                            FRAMES,
                            frame -> frame(attempt, end * (frame / (FRAMES - 1.0))).styled(style))
                        .getStack())
            .reduce(new StackCombiner()::combineHorizontally)
            .orElseThrow(IllegalStateException::new);
    ImagePlus animation = new ImagePlus("Reach", frames);
    new StackConverter(animation).convertToIndexedColor(COLORS);
    animation.setDimensions(1, 1, FRAMES);
    animation.getCalibration().fps = FRAMES_PER_SECOND;
    return animation;
  }

  private Figure frame(NamedReach attempt, double time) {
    List<Step> steps = attempt.reach.steps();
    int taken =
        attempt.reach.poses().keySet().stream()
            .filter(count -> count == 0 || steps.get(count - 1).time() <= time)
            .reduce(0, Math::max);
    Figure figure = specimen.figure(attempt.label());
    draw(figure, attempt, taken);
    figure.fixedNodes(task.network());
    if (taken == steps.size()) {
      figure.legend().note(attempt.verdict());
    } else if (taken > 0) {
      Step step = steps.get(taken - 1);
      figure
          .legend()
          .note("mode " + (step.mode() + 1) + ", energy " + Numbers.brief(step.energy()));
    }
    return figure;
  }

  /** Draws the pose after a number of steps. */
  private void draw(Figure figure, NamedReach attempt, int taken) {
    Reach reach = attempt.reach;
    Network start = task.network();
    Network pose = reach.poses().floorEntry(taken).getValue();
    double still = STILL * start.medianLength();
    boolean[] moved = new boolean[start.nodeCount()];
    for (int node = 0; node < moved.length; node++) {
      for (int axis = 0; axis < start.dimension(); axis++) {
        moved[node] |= Math.abs(pose.coordinate(node, axis) - start.coordinate(node, axis)) > still;
      }
    }
    figure.links(start, link -> Palette.GREY, 0.4);
    figure.links(
        pose, l -> moved[pose.source(l)] || moved[pose.target(l)] ? attempt.color() : null);
    figure.nodes(pose, node -> moved[node] ? attempt.color() : null);
    int[] fingers = task.fingers();
    int points = Math.min(taken, MOST_PATH_POINTS);
    for (int k = 0; k < fingers.length; k++) {
      int finger = k;
      figure.path(
          points + 1,
          i ->
              i == 0
                  ? start.position(fingers[finger])
                  : reach.steps().get((int) ((long) i * taken / points) - 1).finger(finger),
          Palette.GREEN);
      figure.mark(pose.position(fingers[k]), Symbol.DOT, Palette.GREEN, 1.3);
    }
    figure.mark(task.target(), Symbol.RING, Palette.VERMILION, 2.8);
  }
}
