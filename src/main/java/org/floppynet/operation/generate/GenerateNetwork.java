package org.floppynet.operation.generate;

import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.draw.Chart;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Palette;
import org.floppynet.generate.Lattice;
import org.floppynet.generate.Models;
import org.floppynet.generate.Packing;
import org.floppynet.network.Network;
import org.floppynet.network.Placement;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.kept.ViewKind;

/** Generate Network: one of the paper's kinds of network, drawn on a new image. */
public final class GenerateNetwork implements Operation {
  private enum Kind {
    LATTICE("Triangular lattice"),
    PACKING("Disk packing"),
    ARM("Robot arm"),
    MOLECULE("Molecule");

    final String title;

    Kind(String title) {
      this.title = title;
    }
  }

  /** Just below the 2/3 at which a triangular lattice becomes rigid. */
  private static final double LATTICE_SHARE = 0.6;

  private static final double MARGIN = 0.1;

  /** The arm and the molecule are there to be moved, which takes room. */
  private static final double MODEL_MARGIN = 0.2;

  private static final Option<Kind> KIND =
      Option.choice(
              "kind",
              "Kind",
              Kind.LATTICE,
              "A diluted triangular lattice, a jammed packing of disks cut to a circle, or the paper's"
                  + " robot arm or molecule.")
          .showing(Kind.LATTICE, "triangular lattice")
          .showing(Kind.PACKING, "disk packing")
          .showing(Kind.ARM, "robot arm");
  private static final Option<Integer> COLUMNS =
      Option.integer(
          "columns", "Lattice columns", 7, 2, 100_000, "Nodes in each row of a lattice.");
  private static final Option<Integer> ROWS =
      Option.integer("rows", "Lattice rows", 7, 2, 100_000, "Rows of nodes in a lattice.");
  private static final Option<Double> JITTER =
      Option.number(
          "jitter",
          "Lattice jitter",
          0,
          0,
          Lattice.MAX_JITTER,
          "The largest random shift of a lattice's node along each axis, in links. Any jitter"
              + " removes the modes that straight lines carry.");
  private static final Option<Lattice.Fixed> BOUNDARY =
      Option.choice(
          "boundary",
          "Lattice's fixed nodes",
          Lattice.Fixed.TOP_BOTTOM,
          "Which nodes of a lattice are held.");
  private static final Option<Integer> SIZE =
      Option.integer(
          "size",
          "Packing's nodes",
          Packing.PAPER_NODES,
          Packing.MIN_NODES,
          Packing.MAX_NODES,
          "Nodes in a packing, with its fixed rim. A few more may come.");
  private static final Option<Double> SHARE =
      Option.autoNumber(
          "share",
          "Share of links kept",
          0,
          1,
          "The fraction of all links that a lattice or packing keeps. auto is "
              + LATTICE_SHARE
              + " for a lattice and the paper's "
              + Packing.PAPER_SHARE
              + " for a packing.");

  @Override
  public Description describe() {
    return new Description(
            "generate",
            "Generate Network",
            Description.Inputs.NONE,
            "Draws a network like one of the paper's on a new image, ready for every other command.")
        .options(KIND, SHARE, COLUMNS, ROWS, JITTER, BOUNDARY, SIZE, Option.SEED)
        .onlyIf(KIND.is(Kind.LATTICE), COLUMNS, ROWS, JITTER, BOUNDARY)
        .onlyIf(KIND.is(Kind.PACKING), SIZE)
        .onlyIf(KIND.is(Kind.LATTICE).or(KIND.is(Kind.PACKING)), SHARE, Option.SEED)
        .moreOptions(StyleOptions.ALL)
        .output("nodes: degree", "the links at the node")
        .output("summary: mean_degree", "the mean number of links at a free node")
        .output(
            "summary: maxwell_count",
            "free coordinates less the links with a free end: the modes less the self-stresses")
        .output("STEM.degrees.csv, STEM.degrees.png", "how many free nodes have each degree");
  }

  @Override
  public Result run(Request request) {
    Kind kind = request.get(KIND);
    Network network = generate(kind, request);
    boolean model = kind == Kind.ARM || kind == Kind.MOLECULE;
    Specimen specimen =
        Specimen.drawn(
            kind.title, network, Placement.Projection.OBLIQUE, model ? MODEL_MARGIN : MARGIN);
    Figure figure = specimen.figure(kind.title).plain(network);
    if (model) {
      nameNodes(figure, network);
    }
    Result result =
        new Result(specimen)
            .show(figure)
            .showing(ViewKind.NETWORK)
            .nodes(Column.numbers("degree", network.nodeCount(), network::degree))
            .say(
                kind.title
                    + ": "
                    + network.nodeCount()
                    + " nodes, "
                    + network.linkCount()
                    + " links.");

    if (!model) {
      result.summary(SHARE.key(), share(kind, request));
    }
    addDegrees(result, network);
    return result;
  }

  private static Network generate(Kind kind, Request request) {

    switch (kind) {
      case LATTICE:
        return Lattice.of(request.get(COLUMNS), request.get(ROWS))
            .withShare(share(kind, request))
            .withJitter(request.get(JITTER))
            .withFixed(request.get(BOUNDARY))
            .generate(request.get(Option.SEED));
      case PACKING:
        return Packing.generate(
            request.get(SIZE), share(kind, request), request.get(Option.SEED), request.progress());
      case ARM:
        return Models.robotArm();
      default:
        return Models.molecule();
    }
  }

  private static double share(Kind kind, Request request) {
    double usual = kind == Kind.LATTICE ? LATTICE_SHARE : Packing.PAPER_SHARE;
    return request.get(SHARE).isNaN() ? usual : request.get(SHARE);
  }

  /** Writes the ids by which Reach Target with Modes knows the free nodes, just above them. */
  private static void nameNodes(Figure figure, Network network) {
    for (int node : freeNodes(network).toArray()) {
      double[] above = network.position(node);
      double lift = 0.03 * (network.max(0) - network.min(0)) + 0.06;
      above[above.length - 1] += network.dimension() == 2 ? -lift : lift;
      figure.label(above, network.id(node));
    }
  }

  private static IntStream freeNodes(Network network) {
    return IntStream.range(0, network.nodeCount()).filter(node -> !network.isFixed(node));
  }

  private static void addDegrees(Result result, Network network) {
    double[] counts = new double[freeNodes(network).map(network::degree).max().orElse(0) + 1];
    freeNodes(network).forEach(node -> counts[network.degree(node)]++);
    Column degrees = Column.numbers("degree", counts.length, degree -> degree);
    long constraints =
        IntStream.range(0, network.linkCount())
            .filter(l -> !network.isFixed(network.source(l)) || !network.isFixed(network.target(l)))
            .count();
    result
        .summary(
            "mean_degree", freeNodes(network).map(network::degree).average().orElse(Double.NaN))
        .summary(
            "maxwell_count",
            (double) (freeNodes(network).count() * network.dimension() - constraints))
        .table("degrees", Table.of(degrees, Column.numbers("free_nodes", counts)))
        .plot(
            "degrees",
            new Chart("Links at a node", "links at the node", "free nodes")
                .bars("", degrees.toArray(), counts, Palette.SKY));
  }
}
