package org.floppynet.vision.extract.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Polygons;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.Multigraph;

/** The blocks of one mask that hang together, with what holds them, and how well they convince. */
final class BlockSheet {
  /** A piece with this many times the usual area is a tab, a grip or a frame. */
  private static final double TAB_AREA = 5;

  /** A block that runs along the picture's edge for this many radii is cut by it. */
  private static final double CUT_LENGTH = 1.3;

  /** Blocks of a smaller radius, in cells, could be noise or texture. */
  private static final double LEAST_RADIUS = 3;

  private static final int LEAST_BLOCKS = 4;

  /** More {@link SolidBlock#sprawl} than this is a mesh of struts, whatever the user says. */
  private static final double MOST_SPRAWL = 6;

  /** Blocks that sprawl with their struts are joints, unless these are this thin beside them. */
  private static final double THIN_STRUT = 0.4;

  /** A plain hinge is at most this wide, in diameters of its blocks. */
  private static final double PLAIN_NECK_WIDTH = 0.55;

  /** Necks of up to this many diameters in length are hinges, even between oblong blocks. */
  private static final double SHORT_NECK = 0.7;

  private static final double PLAIN_SPRAWL = 3.2;

  /** Longer ones, as between round holes, are hinges if they add little to their blocks' area. */
  private static final double LONG_NECK = 1.15;

  private static final double COMPACT_SPRAWL = 2.1;

  /** Necks that are mostly longer than this many widths are struts. */
  private static final double SLENDER = 4.5;

  private static final double MOST_LOOSE = 0.2;

  /** A plain sheet closes this many loops for each block; a square one of 3 by 3 has 0.44. */
  private static final double PLAIN_LOOPS = 0.15;

  /**
   * Where fewer hinges reach half of the material's level, the ground may be what hangs together.
   */
  private static final double PLAIN_FULLNESS = 0.4;

  /** In a plain sheet, this share of the blocks is within a factor of 2 of the usual radius. */
  private static final double PLAIN_EVENNESS = 0.8;

  /** The cells of a mesh look like the ground all around it, this many radii away. */
  private static final double SURROUNDINGS = 4;

  private static final double MOST_SURROUNDED = 0.62;

  /** So do the blocks in a plate with slits, of which this share is left. */
  private static final double PLATE_SOLID = 0.7;

  /** Most blocks are this share of them, and alike ones differ in area by less than this. */
  static final double MOSTLY = 0.7;

  private static final double ALIKE = 0.35;

  final SheetMask mask;

  /** Without tabs and cut blocks. */
  final Set<SolidBlock> blocks = new LinkedHashSet<>();

  /** The necks of the blocks, to each other or to what holds them. */
  final Set<BlockNeck> necks = new LinkedHashSet<>();

  final Set<SolidBlock> tabs = new HashSet<>();

  /** The number of other groups of blocks, which do not touch this one. */
  final int leftOut;

  private final boolean hasPoints;

  /** The share of the blocks of about this size that lie in no sheet, as the cells of a mesh do. */
  private final double loose;

  private final boolean hinged;
  private final boolean strutted;

  /** The points, in cells, are the user's on the specimen. */
  BlockSheet(SheetMask mask, List<Vec2> points) {
    this.mask = mask;
    List<SolidBlock> all = BlockSplitter.split(mask);
    double usualArea =
        Medians.weighted(
                all,
                b -> b.cells.length,
                b -> b.radius * Numbers.clamp(b.necks.size() - 0.99, 0, 3))
            .map(block -> block.cells.length)
            .orElse(0);
    all.stream().filter(block -> block.cells.length > TAB_AREA * usualArea).forEach(tabs::add);
    all.removeIf(block -> tabs.contains(block) || isCut(block));
    List<Set<SolidBlock>> groups = groups(all);
    groups.sort(
        Comparator.comparingDouble(group -> -group.stream().mapToDouble(b -> b.radius).sum()));
    for (Set<SolidBlock> group : groups) {
      if (points.isEmpty() ? blocks.isEmpty() : points.stream().anyMatch(p -> covers(group, p))) {
        blocks.addAll(group);
      }
    }
    hasPoints = points.stream().allMatch(point -> covers(blocks, point));
    blocks.forEach(block -> necks.addAll(block.necks));
    double usual = radius();
    long single =
        groups.stream()
            .filter(group -> group.size() < LEAST_BLOCKS && !blocks.containsAll(group))
            .flatMap(Set::stream)
            .filter(block -> isAbout(usual, block))
            .count();
    loose = single / (double) (single + blocks.size());
    double length = neckLength();
    hinged =
        (length <= SHORT_NECK && sprawl() <= PLAIN_SPRAWL)
            || (length <= LONG_NECK && sprawl() <= COMPACT_SPRAWL);
    strutted = !hinged && Medians.of(necks, neck -> neck.length() / neck.width) > SLENDER;
    leftOut =
        (int)
            groups.stream().filter(g -> g.size() >= LEAST_BLOCKS && !blocks.containsAll(g)).count();
  }

  private static boolean isAbout(double radius, SolidBlock block) {
    return block.radius > radius / 2 && block.radius < 2 * radius;
  }

  /** In a sheet of hinges, a neck is no strut merely because it is a little longer than most. */
  boolean isStrut(BlockNeck neck) {
    return neck.isStrut()
        && (strutted
            || neck.length() > 3.5 * LONG_NECK * Math.max(neck.one.radius, neck.other.radius));
  }

  private boolean covers(Set<SolidBlock> group, Vec2 point) {
    int cell = mask.grid.indexOf(point);
    return group.stream().flatMapToInt(block -> IntStream.of(block.cells)).anyMatch(i -> i == cell);
  }

  private boolean isCut(SolidBlock block) {
    return alongEdge(block).size() > CUT_LENGTH * block.radius;
  }

  /** Its cells at the edge of the picture or the selection. */
  List<Vec2> alongEdge(SolidBlock block) {
    SheetGrid grid = mask.grid;
    return IntStream.of(block.cells)
        .filter(this::bordersOutside)
        .filter(
            i ->
                IntStream.of(i - 1, i + 1, i - grid.columns, i + grid.columns)
                    .anyMatch(k -> !grid.contains(k % grid.columns, k / grid.columns)))
        .mapToObj(mask.field::centreOf)
        .collect(Collectors.toList());
  }

  boolean bordersOutside(int cell) {
    int row = mask.grid.columns;
    BitSet outside = mask.outside;
    return outside.get(cell - 1)
        || outside.get(cell + 1)
        || outside.get(cell - row)
        || outside.get(cell + row);
  }

  private static List<Set<SolidBlock>> groups(List<SolidBlock> blocks) {
    Graph<SolidBlock, BlockNeck> graph = new Multigraph<>(null, null, false);
    blocks.forEach(graph::addVertex);
    blocks.stream()
        .flatMap(block -> block.necks.stream())
        .filter(neck -> graph.containsVertex(neck.one) && graph.containsVertex(neck.other))
        .forEach(neck -> graph.addEdge(neck.one, neck.other, neck));
    return new ArrayList<>(new ConnectivityInspector<>(graph).connectedSets());
  }

  /** Whether a neck leads to a tab, or to a block that the picture cuts. */
  boolean isHeld(BlockNeck neck) {
    return !blocks.contains(neck.one) || !blocks.contains(neck.other);
  }

  /** That of the usual block, in cells. */
  double radius() {
    return Medians.of(blocks, block -> block.radius);
  }

  /** A second neck between the same two blocks closes no loop, but is a flaw in a slit. */
  private long loops() {
    List<BlockNeck> inner =
        necks.stream().filter(neck -> !isHeld(neck)).collect(Collectors.toList());
    long pairs = inner.stream().map(neck -> Arrays.asList(neck.one, neck.other)).distinct().count();
    return Math.max(0, pairs - blocks.size() + 1 - (inner.size() - pairs));
  }

  private double sprawl() {
    return Medians.of(blocks, SolidBlock::sprawl);
  }

  private double neckWidth() {
    return Medians.of(necks, neck -> neck.width / (2 * neck.radius()));
  }

  private double neckLength() {
    return Medians.of(necks, neck -> neck.length() / (2 * neck.radius()));
  }

  /** That of the usual block, in cells. */
  double area() {
    return Medians.of(blocks, block -> block.cells.length);
  }

  /** Whether most blocks have about the same area. */
  boolean isUniform() {
    double usual = area();
    return blocks.stream().filter(block -> Math.abs(block.cells.length / usual - 1) < ALIKE).count()
        >= MOSTLY * blocks.size();
  }

  private double fullness() {
    return necks.stream().filter(neck -> mask.isFull(neck.middle)).count() / (double) necks.size();
  }

  private double evenness() {
    double usual = radius();
    return blocks.stream().filter(block -> isAbout(usual, block)).count() / (double) blocks.size();
  }

  /** The convex outline of the blocks' centres, moved outwards by some radii. */
  Polyline hull(double radii) {
    List<Vec2> points = new ArrayList<>();
    double reach = radii * radius();
    for (SolidBlock block : blocks) {
      IntStream.range(0, 8)
          .forEach(k -> points.add(block.centre.plus(reach, Vec2.polar(k * Math.PI / 4))));
    }
    return Polygons.convexHull(points);
  }

  /** The share of the way around the sheet that runs over what looks like its blocks. */
  private double surrounded() {
    Polyline around = Polygons.closed(hull(SURROUNDINGS)).divided(200);
    int[] cells =
        IntStream.range(0, around.size())
            .mapToObj(around::point)
            .filter(point -> mask.grid.contains((int) point.x, (int) point.y))
            .mapToInt(mask.grid::indexOf)
            .toArray();
    return IntStream.of(cells).filter(i -> mask.cells.get(i) != 0).count()
        / Math.max(around.size() / 2.0, cells.length);
  }

  /** Whether it is a pattern of slits, with short hinges between them. */
  private boolean isCutFromPlate() {
    Polyline inner = hull(0);
    double solid =
        mask.field.quantile(1 - PLATE_SOLID, i -> Polygons.contains(inner, mask.field.centreOf(i)));
    return solid > 0
        && sprawl() <= COMPACT_SPRAWL
        && neckWidth() <= PLAIN_NECK_WIDTH / 2
        && neckLength() <= SHORT_NECK / 2
        && isUniform();
  }

  /** Whether it will do for a user who says that there are blocks. */
  boolean isPossible() {
    return hasPoints
        && blocks.size() >= 2
        && radius() >= LEAST_RADIUS
        && (sprawl() <= PLAIN_SPRAWL || (sprawl() <= MOST_SPRAWL && neckWidth() <= THIN_STRUT))
        && (surrounded() < MOST_SURROUNDED || isCutFromPlate())
        && evenness() > 0.5;
  }

  /** Whether it is blocks with no struts, beyond doubt. */
  boolean isPlain() {
    return isPossible()
        && blocks.size() >= LEAST_BLOCKS
        && loops() >= PLAIN_LOOPS * blocks.size()
        && hinged
        && (sprawl() <= COMPACT_SPRAWL || isUniform())
        && loose <= MOST_LOOSE
        && evenness() >= PLAIN_EVENNESS
        && fullness() >= PLAIN_FULLNESS
        && neckWidth() <= PLAIN_NECK_WIDTH;
  }

  /** Ranks the readings of one picture: the area that its loops cover, less for any blemish. */
  double merit() {
    double size = radius() * mask.grid.cell;
    return (loops() + 0.1 * blocks.size())
        * size
        * size
        * (0.1 + fullness())
        * (1.3 - surrounded())
        * Math.pow(evenness() * (1 - loose) / sprawl(), 2);
  }
}
