package org.floppynet.operation.modes;

import static org.floppynet.operation.modes.ModeOptions.count;

import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.draw.ColorScale;
import org.floppynet.draw.Figure;
import org.floppynet.draw.FigureStyle;
import org.floppynet.draw.Palette;
import org.floppynet.draw.Symbol;
import org.floppynet.network.Network;
import org.floppynet.network.Placement;
import org.floppynet.operation.Specimen;
import org.floppynet.rigidity.FiniteMotion;
import org.floppynet.rigidity.Mode;
import org.floppynet.rigidity.ModeBasis;
import org.floppynet.rigidity.ModeSettings;
import org.floppynet.rigidity.RigidClusters;

/**
 * The pictures of a network's modes. Modes are counted from 0 here, and from 1 in what is shown.
 */
public final class ModeViews {
  /** What the overlay shows. */
  public enum View {
    MODE("One mode"),
    /** Each node in the colour of the smallest mode that moves it. */
    MODULES("Modules"),
    CLUSTERS("Rigid clusters"),
    REDUNDANT("Redundant links"),
    Q("Modes at each node (Q)");

    private final String title;

    View(String title) {
      this.title = title;
    }

    /** Its name in a list. */
    public String title() {
      return title;
    }
  }

  /** The longest arrow as a share of a link, and at most as a share of the network. */
  private static final double ARROW = 0.7;

  private static final double LONGEST_ARROW = 0.1;

  /** A mode that spans less than this share of the network is framed, or it could not be found. */
  private static final double SMALL = 0.1;

  private static final int PANEL_SIDE = 800;
  private static final int GUTTER = 4;
  private static final int FRAME_SIDE = 1000;
  private static final int SWING_STEPS = 6;

  private final Specimen specimen;
  private final Network network;
  private final ModeBasis basis;
  private final ModeFacts facts;
  private final ModeSettings.Method method;
  private final double arrowLength;

  ModeViews(Specimen specimen, ModeFacts facts, ModeSettings.Method method) {
    this.method = method;
    this.specimen = specimen;
    this.facts = facts;
    network = specimen.network();
    basis = facts.basis;
    double extent =
        IntStream.range(0, network.dimension())
            .mapToDouble(axis -> network.max(axis) - network.min(axis))
            .max()
            .orElse(0);
    double longest = LONGEST_ARROW * (extent > 0 ? extent : 1);
    double link = network.medianLength();
    arrowLength = link > 0 ? Math.min(ARROW * link, longest) : longest;
  }

  /** The network with its picture. */
  public Specimen specimen() {
    return specimen;
  }

  /** The modes that are shown. */
  public ModeBasis basis() {
    return basis;
  }

  /** The modes that move a node, largest first. */
  public int[] modesAt(int node) {
    return facts.modesByNode[node].clone();
  }

  /** One line on a mode: its size, hinge and place in the tree. */
  public String caption(int index) {
    Mode mode = basis.mode(index);
    return "size "
        + mode.size()
        + ", "
        + count(mode.nodeCount(), "node")
        + (mode.hinge() < 0 ? "" : ", turns about " + network.id(mode.hinge()))
        + (facts.parents[index] < 0 ? "" : ", inside " + (facts.parents[index] + 1))
        + (facts.tolerated[index] ? ", only within the tolerance" : "");
  }

  /** A view as a figure; the mode counts only in {@link View#MODE}. */
  public Figure figure(View view, int mode) {
    switch (view) {
      case MODULES:
        return modules().fixedNodes(network);
      case CLUSTERS:
        return clusters().fixedNodes(network);
      case REDUNDANT:
        return redundant().fixedNodes(network);
      case Q:
        return involvement().fixedNodes(network);
      default:
        return markSpecialNodes(
            basis.count() == 0
                ? rigid()
                : framed(arrows(blank(title(mode)), mode), basis.mode(mode)));
    }
  }

  /** A figure with the links as context, which a drawn sheet has already. */
  private Figure blank(String title) {
    return withContext(specimen.figure(title));
  }

  private Figure withContext(Figure figure) {
    return specimen.isPhotographed() ? figure.links(network, link -> Palette.GREY, 0.4) : figure;
  }

  private Figure rigid() {
    Figure figure = blank("No floppy modes");
    figure.legend().note("The network is rigid.");
    return figure.fixedNodes(network);
  }

  private Figure arrows(Figure figure, int index) {
    Mode mode = basis.mode(index);
    double fastest = IntStream.range(0, mode.nodeCount()).mapToDouble(mode::speed).max().orElse(1);
    double[] vectors = new double[network.nodeCount() * network.dimension()];
    mode.addTo(vectors, arrowLength / fastest);
    figure.legend().note(caption(index));
    figure
        .legend()
        .key(Symbol.ARROW, Palette.ORANGE, "velocity (relative)")
        .key(Symbol.LINE, Palette.SKY, "link that moves");
    figure.links(network, link -> moves(mode, link) ? Palette.SKY : null, 0.7).fixedNodes(network);
    // A dot marks a node even where its arrow is too short to see.
    figure.nodes(network, node -> mode.indexOf(node) >= 0 ? Palette.ORANGE : null, Symbol.DOT, 0.7);
    return figure.arrows(network, vectors, Palette.ORANGE);
  }

  private String title(int index) {
    return "Mode " + (index + 1) + " of " + basis.count();
  }

  private boolean moves(Mode mode, int link) {
    return mode.indexOf(network.source(link)) >= 0 || mode.indexOf(network.target(link)) >= 0;
  }

  /** The box of pixels around the nodes that a mode moves. */
  private Rectangle2D box(Mode mode) {
    Placement placement = specimen.placement();
    double[] first = network.position(mode.node(0));
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromCenter(placement.toPixels(first), placement.toPixels(first));
    for (int k = 0; k < mode.nodeCount(); k++) {
      box.add(placement.toPixels(network.position(mode.node(k))));
    }
    return box;
  }

  private Figure framed(Figure figure, Mode mode) {
    Placement placement = specimen.placement();
    double[] first = network.position(mode.node(0));
    Rectangle2D box = box(mode);
    Rectangle2D whole = placement.bounds(network);
    double size = Math.max(whole.getWidth(), whole.getHeight());
    double reach = arrowLength * placement.pixelsPerUnit();
    if (Math.max(box.getWidth(), box.getHeight()) + 2 * reach < SMALL * size) {
      double room = reach + SMALL * size / 4;
      double[] xs = {box.getMinX() - room, box.getMaxX() + room};
      double[] ys = {box.getMinY() - room, box.getMaxY() + room};
      figure.path(
          5,
          i -> placement.fromPixels(xs[(i + 1) / 2 % 2], ys[i / 2 % 2], first),
          Palette.VERMILION);
    }
    return figure;
  }

  private Figure markSpecialNodes(Figure figure) {
    if (basis.tolerance().addedModes() > 0) {
      figure.nodes(network, node -> facts.special[node] ? Palette.PURPLE : null, Symbol.RING, 2);
      figure.legend().key(Symbol.RING, Palette.PURPLE, "count depends on tolerance here");
    }
    return figure;
  }

  private Figure modules() {
    int[] colors = GroupColoring.ofNodes(network, facts::smallestModeAt);
    Figure figure = blank(View.MODULES.title);
    figure.legend().key(Symbol.DOT, Palette.category(0), "one colour: the same smallest mode");
    return figure
        .links(
            network,
            link -> {
              int module = facts.smallestModeAt(network.source(link));
              return module >= 0 && module == facts.smallestModeAt(network.target(link))
                  ? Palette.category(colors[module])
                  : null;
            })
        .nodes(
            network,
            node ->
                facts.smallestModeAt(node) < 0
                    ? null
                    : Palette.category(colors[facts.smallestModeAt(node)]),
            Symbol.DOT,
            1.5);
  }

  private Figure clusters() {
    RigidClusters clusters = facts.clusters;
    int[] colors = GroupColoring.ofLinks(network, clusters::clusterOf);
    Figure figure = blank(View.CLUSTERS.title);
    figure
        .legend()
        .key(Symbol.LINE, Palette.category(0), "one colour: one rigid body")
        .note(count(clusters.count(), "cluster"));
    return figure.links(
        network,
        link ->
            clusters.clusterOf(link) < 0
                ? null
                : Palette.category(colors[clusters.clusterOf(link)]),
        1.2);
  }

  private Figure redundant() {
    Figure figure = blank(View.REDUNDANT.title);
    figure
        .legend()
        .key(Symbol.LINE, Palette.VERMILION, "can carry self-stress")
        .note(count(basis.selfStresses(), "independent self-stress"));
    return figure.links(
        network, link -> facts.stress.isRedundant(link) ? Palette.VERMILION : null, 1.2);
  }

  private Figure involvement() {
    int[][] byNode = facts.modesByNode;
    ColorScale scale =
        ColorScale.sequential(
            0, Arrays.stream(byNode).mapToInt(modes -> modes.length).max().orElse(1));
    Figure figure = blank(View.Q.title);
    figure.legend().bar(scale, "modes that move the node");
    return figure.nodes(
        network, n -> network.isFixed(n) ? null : scale.color(byNode[n].length), Symbol.DOT, 1.6);
  }

  /** Some modes side by side, row by row. There must be at least one. */
  public ImagePlus montage(int[] modes, Progress progress) {
    return montage(modes, FigureStyle.DEFAULT, progress);
  }

  ImagePlus montage(int[] modes, FigureStyle style, Progress progress) {
    List<ImageProcessor> panels = new ArrayList<>();
    for (int mode : modes) {
      progress.report(panels.size() / (double) modes.length);
      MontagePanel panel = new MontagePanel(specimen, box(basis.mode(mode)), PANEL_SIDE);
      Figure figure = arrows(withContext(panel.figure(title(mode))), mode);
      panels.add(panel.paint(1, frame -> figure.styled(style)).getProcessor());
    }
    int columns = (int) Math.ceil(Math.sqrt(modes.length));
    int rows = (modes.length + columns - 1) / columns;
    int width = panels.stream().mapToInt(ImageProcessor::getWidth).max().orElse(0) + GUTTER;
    int height = panels.stream().mapToInt(ImageProcessor::getHeight).max().orElse(0) + GUTTER;
    ColorProcessor sheet = new ColorProcessor(columns * width + GUTTER, rows * height + GUTTER);
    sheet.setColor(Color.LIGHT_GRAY);
    sheet.fill();
    for (int i = 0; i < modes.length; i++) {
      sheet.insert(panels.get(i), GUTTER + i % columns * width, GUTTER + i / columns * height);
    }
    return new ImagePlus(
        (method == ModeSettings.Method.MULTISCALE ? "Multiscale" : method.name())
            + " modes of "
            + specimen.name(),
        sheet);
  }

  /** One swing of a mode, there and back, as a stack that can play in a loop. */
  public ImagePlus animation(int index, Progress progress) {
    return animation(index, FigureStyle.DEFAULT, progress);
  }

  ImagePlus animation(int index, FigureStyle style, Progress progress) {
    Mode mode = basis.mode(index);
    FiniteMotion motion =
        FiniteMotion.of(basis.network(), mode, SWING_STEPS, progress.part(0, 0.5));
    List<Network> poses = motion.poses();
    int frames = 2 * (poses.size() - 1);
    MontagePanel panel = new MontagePanel(specimen, box(mode), FRAME_SIDE);
    ImagePlus animation =
        panel.paint(
            frames,
            frame -> {
              progress.report(0.5 + 0.5 * frame / frames);
              int phase = (frame + SWING_STEPS) % frames;
              return pose(
                      panel.figure(title(index)),
                      mode,
                      poses.get(Math.min(phase, frames - phase)),
                      motion)
                  .styled(style);
            });
    animation.setTitle("Mode " + (index + 1) + " of " + specimen.name());
    animation.getCalibration().fps = frames / 2.0;
    return animation;
  }

  private Figure pose(Figure figure, Mode mode, Network pose, FiniteMotion motion) {
    figure
        .legend()
        .key(Symbol.LINE, Palette.ORANGE, "link of this mode")
        .note("lengths kept within " + Numbers.brief(100 * FiniteMotion.LARGEST_STRAIN) + "%");
    if (motion.isBlocked()) {
      figure.legend().note("The links stop this motion early.");
    }
    return figure
        .links(pose, link -> moves(mode, link) ? Palette.ORANGE : Palette.SKY, 0.8)
        .fixedNodes(pose);
  }
}
