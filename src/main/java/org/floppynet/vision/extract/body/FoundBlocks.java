package org.floppynet.vision.extract.body;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floppynet.common.Column;
import org.floppynet.common.Internal;
import org.floppynet.common.Table;
import org.floppynet.geometry.Polygons;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.BodyBracing;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;

/** A sheet of blocks as a network of rigid bodies. Everything is in the picture's pixels. */
@Internal
public final class FoundBlocks {
  /** A hinge is known to this many cells, and to this share of its width or of half its length. */
  private static final double BEST_PRECISION = 0.3;

  private static final double PRECISION_IN_WIDTHS = 0.1;

  /** Outlines are true to this many cells; that of a body also to this share of its radius. */
  private static final double OUTLINE_TOLERANCE = 0.35;

  private static final double BODY_TOLERANCE = 0.025;

  /** Hinges that lie within this share of a block's radius of one line cannot brace it. */
  private static final double FLAT = 0.15;

  /** Among blocks that are mostly alike, one with this many times the area may be two. */
  private static final double DOUBLE_AREA = 1.7;

  /** 1 if the blocks are brighter than their ground, and else -1. */
  public final int sign;

  private final BlockSheet sheet;
  private final SheetGrid grid;
  private final NetworkBuilder builder = Network.builder(2).unit(Network.PIXEL);
  private final List<Vec2> places = new ArrayList<>();
  private final List<Double> precisions = new ArrayList<>();
  private final List<Double> widths = new ArrayList<>();
  private final Map<SolidBlock, List<Integer>> nodes = new HashMap<>();
  private final Network network;

  /** The gripped points are by block, in cells. */
  FoundBlocks(BlockSheet sheet, int sign, Map<SolidBlock, List<Vec2>> gripPoints) {
    this.sheet = sheet;
    this.sign = sign;
    grid = sheet.mask.grid;
    sheet.necks.stream()
        .sorted(Comparator.comparingDouble(neck -> neck.middle.y))
        .forEach(this::addNeck);
    List<SolidBlock> blocks = new ArrayList<>(sheet.blocks);
    blocks.sort(
        Comparator.<SolidBlock>comparingDouble(b -> b.centre.y)
            .thenComparingDouble(b -> b.centre.x));
    double neckWidth = neckWidth();
    for (SolidBlock block : blocks) {
      for (Vec2 point : gripPoints.getOrDefault(block, Collections.emptyList())) {
        nodesOf(block).add(addNode(true, point, 1));
      }
      List<Vec2> cut = sheet.alongEdge(block);
      // The picture may end in the middle of a neck.
      if (cut.size() > Math.max(2, neckWidth / grid.cell / 2)) {
        nodesOf(block).add(addNode(true, cut.get(0), 1));
      }
      addAnchor(block);
    }
    BodyBracing bracing =
        new BodyBracing(
            builder
                .build()
                .withNodeData(
                    Table.of(Column.numbers(Network.PRECISION, precisions.size(), precisions::get)))
                .withLinkData(Table.of(Column.numbers(Network.WIDTH, widths.size(), widths::get))));
    for (int k = 0; k < blocks.size(); k++) {
      SolidBlock block = blocks.get(k);
      bracing.add(
          k + 1,
          nodesOf(block).stream().mapToInt(n -> n).toArray(),
          outline(block),
          grid.cell * Medians.of(block.necks, neck -> neck.width));
    }
    boolean gripped =
        !gripPoints.isEmpty()
            || sheet.necks.stream()
                .anyMatch(neck -> sheet.tabs.contains(neck.one) || sheet.tabs.contains(neck.other));
    Network braced =
        bracing.build().withMaterialOutline(sheet.mask.outline(material(), OUTLINE_TOLERANCE));
    network =
        braced.fixedCount() == 0 ? braced : braced.withHeldBy(gripped ? HeldBy.GRIPS : HeldBy.EDGE);
  }

  private void addNeck(BlockNeck neck) {
    int first = addNode(neck, neck.one);
    int second = sheet.isStrut(neck) ? addNode(neck, neck.other) : first;
    nodesOf(neck.one).add(first);
    nodesOf(neck.other).add(second);
    if (sheet.isStrut(neck)) {
      builder.addLink(first, second);
      widths.add(grid.cell * neck.width);
    }
  }

  private int addNode(BlockNeck neck, SolidBlock block) {
    boolean fixed = sheet.isStrut(neck) ? !sheet.blocks.contains(block) : sheet.isHeld(neck);
    return addNode(
        fixed,
        nodeOf(neck, block),
        Math.max(
            BEST_PRECISION,
            PRECISION_IN_WIDTHS
                * Math.max(neck.width, Math.min(neck.length(), neck.radius()) / 2)));
  }

  private int addNode(boolean fixed, Vec2 at, double precision) {
    Vec2 pixel = grid.toPicture(at);
    places.add(at);
    precisions.add(grid.cell * precision);
    return builder.addNode(fixed, pixel.x, pixel.y);
  }

  private Vec2 nodeOf(BlockNeck neck, SolidBlock block) {
    return sheet.isStrut(neck) ? neck.endAt(block) : neck.middle;
  }

  private List<Integer> nodesOf(SolidBlock block) {
    return nodes.computeIfAbsent(block, any -> new ArrayList<>());
  }

  /** A block with one hinge, or with three or more in a line, needs another node to be rigid. */
  private void addAnchor(SolidBlock block) {
    List<Vec2> hinges = nodesOf(block).stream().map(places::get).collect(Collectors.toList());
    Vec2 from = Collections.max(hinges, Comparator.comparingDouble(hinges.get(0)::distance));
    Vec2 to = Collections.max(hinges, Comparator.comparingDouble(from::distance));
    if (hinges.size() == 1) {
      nodesOf(block).add(addNode(false, block.centre, BEST_PRECISION));
    } else if (hinges.size() > 2
        && hinges.stream().allMatch(h -> h.distanceToSegment(from, to) < FLAT * block.radius)) {
      Vec2 side = from.directionTo(to).normal();
      double way = block.centre.minus(from).dot(side) < 0 ? -1 : 1;
      nodesOf(block)
          .add(addNode(false, block.centre.plus(way * block.radius / 2, side), BEST_PRECISION));
    }
  }

  /** Without the halves of its struts. */
  private List<Polyline> outline(SolidBlock block) {
    IntStream cells = IntStream.of(block.cells);
    for (BlockNeck neck : block.necks) {
      if (sheet.isStrut(neck)) {
        Vec2 own = nodeOf(neck, block);
        Vec2 far = nodeOf(neck, neck.beyond(block));
        cells =
            cells.filter(
                i -> {
                  Vec2 at = sheet.mask.field.centreOf(i);
                  return at.shareOnSegment(own, far) == 0
                      || at.distanceToSegment(own, far) > neck.width + 1;
                });
      }
    }
    int[] kept = IntStream.concat(IntStream.of(block.cells[0]), cells).toArray();
    return sheet
        .mask
        .outline(kept, Math.max(OUTLINE_TOLERANCE, BODY_TOLERANCE * block.radius))
        .stream()
        .max(Comparator.comparingDouble(Polygons::area))
        .map(Collections::singletonList)
        .orElseGet(
            () ->
                Collections.singletonList(
                    new Polyline(
                        grid.toPicture(block.centre), grid.toPicture(block.necks.get(0).middle))));
  }

  /** The blocks, and of what holds them the part around each hinge. */
  private int[] material() {
    IntStream.Builder cells = IntStream.builder();
    sheet.blocks.forEach(block -> IntStream.of(block.cells).forEach(cells));
    for (BlockNeck neck : sheet.necks) {
      if (sheet.isHeld(neck)) {
        SolidBlock holder = sheet.blocks.contains(neck.one) ? neck.other : neck.one;
        double reach = neck.length() + neck.radius();
        IntStream.of(holder.cells)
            .filter(i -> sheet.mask.field.centreOf(i).distance(neck.middle) < reach)
            .forEach(cells);
      }
    }
    return cells.build().toArray();
  }

  /** Its fixed nodes are the hinges to tabs, and to blocks that the picture cuts. */
  public Network network() {
    return network;
  }

  /** That of the usual hinge or strut. */
  public double neckWidth() {
    return grid.cell * Medians.of(sheet.necks, neck -> neck.width);
  }

  /** Whether the blocks and their hinges or struts are beyond doubt. */
  public boolean isClear() {
    return sheet.isPlain() || (sheet.isUniform() && sheet.necks.stream().allMatch(sheet::isStrut));
  }

  /** The number of other groups of blocks, which do not touch this one. */
  public int leftOut() {
    return sheet.leftOut;
  }

  /** The inner blocks that have fewer hinges than most inner blocks have. */
  public List<Vec2> shortOfHinges() {
    List<SolidBlock> inner =
        sheet.blocks.stream()
            .filter(block -> IntStream.of(block.cells).noneMatch(sheet::bordersOutside))
            .filter(block -> block.necks.stream().noneMatch(sheet::isHeld))
            .collect(Collectors.toList());
    double usual = Medians.of(inner, block -> block.necks.size());
    boolean alike =
        inner.stream().filter(block -> block.necks.size() == usual).count()
            >= BlockSheet.MOSTLY * inner.size();
    return centres(inner.stream().filter(block -> alike && block.necks.size() < usual));
  }

  /** The blocks that are so much larger than most that a hinge may hide in them. */
  public List<Vec2> oversized() {
    double least = sheet.isUniform() ? DOUBLE_AREA * sheet.area() : Double.POSITIVE_INFINITY;
    return centres(sheet.blocks.stream().filter(block -> block.cells.length > least));
  }

  private List<Vec2> centres(Stream<SolidBlock> blocks) {
    return blocks.map(block -> grid.toPicture(block.centre)).collect(Collectors.toList());
  }
}
