package org.floppynet.vision.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.extract.fit.CourseFitter;
import org.floppynet.vision.extract.fit.CoveredLinker;
import org.floppynet.vision.extract.fit.JointFitter;
import org.floppynet.vision.extract.fit.MarkerLinker;
import org.floppynet.vision.extract.fit.SeenHolders;
import org.floppynet.vision.extract.graph.DraftNetwork;
import org.floppynet.vision.extract.graph.FusedStruts;
import org.floppynet.vision.extract.graph.PathStraightener;
import org.floppynet.vision.extract.graph.SpecimenPicker;
import org.floppynet.vision.extract.graph.TracedPaths;
import org.floppynet.vision.extract.remedy.PictureReading;
import org.floppynet.vision.extract.remedy.ShownColours;
import org.floppynet.vision.specimen.GripFace;
import org.floppynet.vision.specimen.MaterialMap;
import org.floppynet.vision.specimen.MaterialSegmenter;
import org.floppynet.vision.specimen.SourcePicture;
import org.floppynet.vision.specimen.WorkingGrid;
import org.jspecify.annotations.Nullable;

/** One reading of a picture, with the polarity and the strut width of one survey. */
final class ExtractionPipeline {
  /** The strut width on the working grid: enough to keep the smallest cells open. */
  private static final double WORKING_WIDTH = 6;

  /**
   * If many struts are thinner than this share of the bold ones, the work is redone more finely.
   */
  private static final double MUCH_THINNER = 0.65;

  /** Finer filters than those for this width, in pixels, only let more noise through. */
  private static final double FINEST_WIDTH = 3.2;

  /** Struts with less than this share of the contrast that was found are outshone by apparatus. */
  private static final double OUTSHONE = 0.4;

  /** Below this ratio to the noise, they are more likely a mesh that the noise made. */
  private static final double CLEAR_OF_NOISE = 10;

  private static final int MOST_MASK_CELLS = 6_000_000;
  private static final int BYTES_PER_CELL = 44;

  private final PictureReading reading;
  private final SourcePicture picture;
  private final ExtractionSettings settings;
  private final int sign;
  private final double width;

  ExtractionPipeline(PictureReading reading, ExtractionSettings settings) {
    picture = reading.picture;
    this.settings = settings;
    this.reading = reading;
    sign = reading.sign;
    width = settings.strutWidth() > 0 ? settings.strutWidth() : reading.width;
  }

  /** Empty if no link was found, or none at one of the user's points. */
  Optional<Extraction> extract(Progress progress) {
    TracedPaths traced = trace(picture, width, Double.NaN, null, progress.part(0, 0.3));
    // Apparatus may have set the mix of colours and the contrast. Now the specimen can.
    Optional<SourcePicture> better =
        traced.specimen.flatMap(specimen -> specimen.colours.betterGrey());
    SourcePicture source = better.orElse(picture);
    if (better.isPresent()) {
      traced = trace(source, width, Double.NaN, traced.material, progress.part(0.3, 0.4));
    }
    double contrast = traced.specimen.map(SpecimenPicker::contrast).orElse(Double.NaN);
    if (!picture.isMask
        && contrast < OUTSHONE * traced.material.levels.contrast
        && contrast > CLEAR_OF_NOISE * traced.material.levels.noise) {
      traced = trace(source, width, contrast, traced.material, progress.part(0.4, 0.5));
    } else {
      contrast = Double.NaN;
    }
    int clutter = keepSpecimen(traced);
    double thin = Math.max(FINEST_WIDTH, traced.thinWidth());
    if (settings.strutWidth() == 0 && !picture.isMask && thin < MUCH_THINNER * width) {
      traced = trace(source, thin, contrast, traced.material, progress.part(0.5, 0.65));
      clutter = keepSpecimen(traced);
    }
    MaterialMap material = traced.material;
    DraftNetwork draft = traced.draft;
    traced.dropThrough(inCells(ExtractionSettings.vectors(settings.groundPoints()), material.grid));

    traced.dropEndsNear(inCells(reading.covered(), material.grid));
    if (draft.struts().isEmpty()) {
      return Optional.empty();
    }
    ExtractionStages stages = new ExtractionStages(material, draft);
    SeenHolders holders = SeenHolders.of(draft, material);
    PathStraightener.apply(draft, material);
    FusedStruts.part(draft, material);
    new JointFitter(draft, material, holders)
        .run(!picture.isMask && reading.sensitivity() >= 1, progress.part(0.65, 0.85));
    if (!reading.covered().isEmpty()
        && !draft.struts().isEmpty()
        && new CoveredLinker(
                draft, material, cell -> reading.isHidden(material.grid.toPicture(cell)))
            .apply()) {
      new JointFitter(draft, material, holders).run(false, progress.part(0.85, 0.85));
    }
    if (!reading.markers().isEmpty()) {
      new MarkerLinker(
              draft,
              material,
              inCells(reading.markers(), material.grid),
              reading.markerRadius() / material.grid.cell)
          .apply();
      holders.mark(draft);
    }
    // The fit may have cut pieces off.
    clutter += keepSpecimen(traced);
    DoubtFinder doubts = new DoubtFinder(draft, material);
    CourseFitter courses = new CourseFitter(draft, material, holders);
    courses.run(Math.toRadians(settings.cornerAngle()), settings.curves() == Curves.CHAIN);
    progress.report(0.95);
    doubts.checkJoints();
    doubts.checkClutter(inCells(reading.covered(), material.grid));
    NetworkAssembler assembler = new NetworkAssembler(draft, material, courses);
    draft.struts().stream().filter(strut -> strut.onHolder).forEach(draft::remove);
    if (draft.struts().isEmpty()) {
      return Optional.empty();
    }
    Network network = assembler.network(settings.boundary(), doubts);

    return Optional.of(
        new Extraction(
                network,
                sign > 0 ? Polarity.BRIGHT : Polarity.DARK,
                width,
                holders.hasRim(),
                doubts.verdict(
                    clutter, holders, network.heldBy(), courses.edges.hasInferredWalls()))
            .madeBy(stages));
  }

  /** Drops the other pieces, and counts those that the user should hear of. */
  private int keepSpecimen(TracedPaths traced) {
    DraftNetwork draft = traced.draft;
    boolean asItIs =
        draft.pieces().size() == 1 || (picture.isMask && traced.material.grips.isEmpty());
    if (draft.struts().isEmpty() || (asItIs && settings.specimenPoints().isEmpty())) {
      return 0;
    }
    int points = settings.specimenPoints().size();
    SpecimenPicker picker =
        new SpecimenPicker(draft, traced.material, points(traced.material.grid));
    if (picker.missedPoints() > (points < ShownColours.STROKE ? 0 : points / 2)) {
      draft.struts().forEach(draft::remove);
      return 0;
    }
    return picker.dropOthers(SeenHolders.of(draft, traced.material).hasRim());
  }

  private static List<Vec2> inCells(List<Vec2> pixels, WorkingGrid grid) {
    return pixels.stream().map(grid::fromPicture).collect(Collectors.toList());
  }

  private List<Vec2> points(WorkingGrid grid) {
    return inCells(ExtractionSettings.vectors(settings.specimenPoints()), grid);
  }

  private TracedPaths trace(
      SourcePicture source,
      double strutWidth,
      double contrast,
      @Nullable MaterialMap earlier,
      Progress progress) {
    double cell = picture.isMask ? maskCell() : Math.max(1, strutWidth / WORKING_WIDTH);
    requireMemory(picture.area.columns(cell) * (long) picture.area.rows(cell));
    WorkingGrid grid = new WorkingGrid(source, sign, cell);
    progress.report(0.1);
    MaterialMap material =
        picture.isMask
            ? MaterialSegmenter.ofMask(grid, strutWidth / cell)
            : MaterialSegmenter.ofGreys(
                grid,
                strutWidth / cell,
                width / cell,
                contrast,
                settings.sensitivity() * reading.sensitivity(),
                progress.part(0.1, 0.6));
    material.fillHoles(reading.widestFlaw() * material.width);
    List<GripFace> known = new ArrayList<>();
    if (earlier != null) {
      earlier.grips.forEach(face -> known.add(face.moved(earlier.grid, grid)));
    }
    return TracedPaths.of(material, points(grid), known, !picture.isMask, progress.part(0.6, 1));
  }

  /** A mask is shrunk less, so that its thinnest lines and gaps survive. */
  private double maskCell() {
    double forMemory =
        Math.sqrt(picture.area.box.width * (double) picture.area.box.height / MOST_MASK_CELLS);
    return Math.max(
        1,
        Math.floor(
            Math.max(width / (3 * WORKING_WIDTH), Math.min(width / WORKING_WIDTH, forMemory))));
  }

  private static void requireMemory(long cells) {
    long needed = cells * BYTES_PER_CELL;
    long allowed = Runtime.getRuntime().maxMemory();
    if (needed > allowed) {
      throw new InputException(
          "Struts this thin in a picture this large need about "
              + (needed >> 20)
              + " MB of memory, and Java may use "
              + (allowed >> 20)
              + " MB. Select a part of the picture, or allow more (Edit > Options > Memory & Threads, or java -Xmx).");
    }
  }
}
