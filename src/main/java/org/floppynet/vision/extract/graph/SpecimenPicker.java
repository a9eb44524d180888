package org.floppynet.vision.extract.graph;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.specimen.GripFace;
import org.floppynet.vision.specimen.GripFinder;
import org.floppynet.vision.specimen.MaterialMap;
import org.floppynet.vision.specimen.SpecimenColours;
import org.floppynet.vision.specimen.StrutSample;

/** Tells the pieces of a draft that are the specimen from those that are apparatus or clutter. */
@Internal
public final class SpecimenPicker {
  /** Beside a network, a piece with less than this share of its length is clutter. */
  private static final double CLUTTER = 0.1;

  /** A piece of fewer strut widths than this is left out without a word. */
  private static final double SPECK = 12;

  /** A piece that enters and leaves the picture is kept from this many strut widths on. */
  private static final double LEAST_CUT_OFF = 20;

  /** On apparatus, fewer than this share of the lines have the ground on both sides. */
  private static final double LEAST_STRUT_SHARE = 0.4;

  /** A piece with this many closed cells is a network by itself. */
  private static final int MESH = 3;

  /** Large networks are sampled more thinly. */
  private static final int MOST_SAMPLES = 1500;

  /** What stands this many times as high as the struts is shiny apparatus. */
  private static final double GLARING = 1.8;

  private final DraftNetwork draft;
  private final MaterialMap material;
  private final List<Vec2> points;
  private final List<Piece> pieces = new ArrayList<>();
  private final Piece main;
  public final SpecimenColours colours;

  /** {@code points} are the user's, in cells. The draft must have a strut. */
  public SpecimenPicker(DraftNetwork draft, MaterialMap material, List<Vec2> points) {
    this.draft = draft;
    this.material = material;
    this.points = points;
    double cells = draft.struts().stream().mapToInt(strut -> strut.path.size()).sum();
    int spacing = (int) Math.max(Math.max(2, material.width / 2), cells / MOST_SAMPLES);
    draft.pieces().forEach(struts -> pieces.add(new Piece(struts, spacing)));
    main =
        Collections.max(
            pieces,
            Comparator.comparing((Piece piece) -> piece.chosen).thenComparingDouble(Piece::merit));
    colours = new SpecimenColours(material, main.boldSamples());
  }

  /** How far the struts of the specimen's closed cells stand out; NaN if it has few cells. */
  public double contrast() {
    return main.cells < MESH
        ? Double.NaN
        : Numbers.quantile(main.meshSamples.stream().mapToDouble(main::prominence).toArray(), 0.65);
  }

  public List<GripFace> grips() {
    List<StrutSample> samples = new ArrayList<>();
    for (Piece piece : pieces) {
      // Without its tabs, a specimen may fall into strands.
      if (piece == main
          || piece.chosen
          || (main.cells == 0 && piece.length > CLUTTER * main.length && piece.looksLikeStruts())) {
        piece.samples.stream().filter(colours::isStrut).forEach(samples::add);
      }
    }
    return samples.isEmpty()
        ? Collections.emptyList()
        : GripFinder.find(material, colours, samples);
  }

  /** How many of the user's points lie on no piece. */
  public long missedPoints() {
    return points.stream()
        .filter(point -> pieces.stream().noneMatch(piece -> piece.holds(point)))
        .count();
  }

  /** Drops what is not the specimen, and counts the dropped pieces that might be part of it. */
  public int dropOthers(boolean hasRim) {
    boolean held = hasRim || !material.grips.isEmpty();
    int doubtful = 0;
    for (Piece piece : pieces) {
      if (piece == main || piece.chosen) {
        continue;
      }
      boolean apart = !main.bounds.contains(piece.bounds.getCenterX(), piece.bounds.getCenterY());
      boolean cutOff = piece.isCutOff() && (main.isCutOff() || main.cells < MESH);
      boolean foreign =
          !points.isEmpty()
              || (apart && (held || !piece.looksLikeStruts()))
              || (apart && !cutOff && piece.isCutOff() && piece.cells < CLUTTER * main.cells);
      if (foreign || (piece.length < CLUTTER * main.length && !cutOff)) {
        piece.struts.forEach(draft::remove);
        doubtful += !foreign && piece.length > SPECK * material.width ? 1 : 0;
      }
    }
    return doubtful;
  }

  /** Struts that hang together. */
  private final class Piece {
    final List<DraftStrut> struts;
    final List<StrutSample> samples = new ArrayList<>();
    final List<StrutSample> meshSamples = new ArrayList<>();
    final Rectangle2D bounds;
    final double length;
    final int cells;
    final boolean chosen;

    Piece(List<DraftStrut> struts, int spacing) {
      this.struts = struts;
      Vec2 first = struts.get(0).from.at;
      bounds = new Rectangle2D.Double(first.x, first.y, 0, 0);
      Set<DraftJoint> joints = new HashSet<>();
      for (DraftStrut strut : struts) {
        joints.add(strut.from);
        joints.add(strut.to);
        for (int k = strut.path.size() / 2 % spacing; k < strut.path.size(); k += spacing) {
          Vec2 at = strut.path.get(k);
          bounds.add(at.x, at.y);
          samples.add(new StrutSample(at, strut.tangent(k, 3).normal(), strut.halfWidth));
          if (!strut.isLoose() && strut.path.size() > 2 * material.width) {
            meshSamples.add(samples.get(samples.size() - 1));
          }
        }
      }
      length = struts.stream().mapToDouble(DraftStrut::pathLength).sum();
      cells = struts.size() - joints.size() + 1;
      chosen = points.stream().anyMatch(this::holds);
    }

    boolean holds(Vec2 point) {
      double slack = material.isSolid(point) ? 1.5 * material.width : 0.3 * material.width + 1;
      return struts.stream()
          .anyMatch(
              strut ->
                  strut.path.stream()
                      .anyMatch(cell -> cell.distance(point) < strut.halfWidth + slack));
    }

    /** Long, bold and meshed is best. */
    double merit() {
      return samples.stream().mapToDouble(this::prominence).sum() * (cells < MESH ? 0.5 : 1);
    }

    /** Those that stand out well, as the grain of a grip does not, and without glare. */
    List<StrutSample> boldSamples() {
      double least =
          0.5 * Numbers.quantile(samples.stream().mapToDouble(this::prominence).toArray(), 0.9);
      List<StrutSample> bold = new ArrayList<>(samples);
      bold.removeIf(sample -> prominence(sample) < least);
      List<StrutSample> usual = new ArrayList<>(bold);
      usual.removeIf(sample -> material.relief.at(sample.at) > GLARING * material.levels.contrast);
      return usual.isEmpty() ? bold : usual;
    }

    double prominence(StrutSample sample) {
      double reach = Math.max(sample.halfWidth, material.width / 2) + material.width / 2;
      GreyImage grey = material.smooth;
      double sides =
          Math.max(
              grey.at(sample.at, reach, sample.across), grey.at(sample.at, -reach, sample.across));
      return Numbers.clamp(grey.at(sample.at) - sides, 0, material.levels.contrast);
    }

    boolean looksLikeStruts() {
      return samples.stream().filter(colours::hasGroundBeside).count()
          >= LEAST_STRUT_SHARE * samples.size();
    }

    /** Whether it enters and leaves the picture, and so may join the network outside it. */
    boolean isCutOff() {
      return length > LEAST_CUT_OFF * material.width
          && struts.stream()
                  .flatMap(strut -> Stream.of(strut.from, strut.to))
                  .filter(joint -> joint.isCutEnd(material))
                  .count()
              >= 2;
    }
  }
}
