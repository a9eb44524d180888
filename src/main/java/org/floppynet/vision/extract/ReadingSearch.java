package org.floppynet.vision.extract;

import ij.process.ImageProcessor;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.extract.remedy.PictureReading;
import org.floppynet.vision.extract.remedy.Remedy;
import org.floppynet.vision.extract.remedy.ShownColours;
import org.floppynet.vision.extract.remedy.TracedPicture;
import org.floppynet.vision.specimen.SourcePicture;
import org.floppynet.vision.specimen.StrutSurvey;
import org.jspecify.annotations.Nullable;

/** Tries ways to read a picture, the likeliest first, and keeps the best. */
final class ReadingSearch {
  private final ImageProcessor picture;
  private final SourcePicture source;
  private final ExtractionSettings settings;
  private final @Nullable ShownColours shown;

  /** 1 or -1 if the user has given the polarity, else 0. */
  private final int sign;

  private final Map<TracedPicture, Extraction> results = new HashMap<>();

  ReadingSearch(ImageProcessor picture, SourcePicture source, ExtractionSettings given, int sign) {
    this.picture = picture;
    this.source = source;
    this.sign = sign;
    List<Vec2> points = ExtractionSettings.vectors(given.specimenPoints());
    shown = points.isEmpty() ? null : new ShownColours(source, points);
    settings =
        shown == null
            ? given
            : given.withSpecimenPoints(
                shown.points().stream()
                    .map(p -> new Point2D.Double(p.x, p.y))
                    .collect(Collectors.toList()));
  }

  /** Empty if no reading gives a link. */
  Optional<Extraction> best(Progress progress) {
    Progress later = progress.part(0.85, 1);
    TracedPicture first = surveyed(progress.part(0, 0.85));
    Extraction plain = withBodies(first, first == null ? null : resultOf(first), later);
    List<Remedy> used = new ArrayList<>();
    boolean hasBlocks =
        plain != null && plain.network().hasBodies() && settings.bodies() == Bodies.AUTO;
    // Blocks are found by other means and need no remedy, unless they are the squares of a mat.
    TracedPicture best = remedied(first, hasBlocks, used, later);
    if (hasBlocks && (best == null || used.isEmpty() || !best.isFlawless())) {
      return Optional.ofNullable(plain);
    }
    if (shown != null
        && !source.isMask
        && (best == null || !best.isFlawless() || !settings.groundPoints().isEmpty())) {
      List<Remedy> further = new ArrayList<>();
      TracedPicture taught =
          remedied(
              shown
                  .reading(ExtractionSettings.vectors(settings.groundPoints()))
                  .flatMap(reading -> trace(reading, later))
                  .orElse(null),
              /* groundOnly= */ false,
              further,
              later);
      if (taught != null
          && (best == null || taught.beats(best, !settings.groundPoints().isEmpty()))) {
        best = taught;
        used = further;
      }
    }
    if (best == null) {
      return Optional.ofNullable(plain);
    }
    int polarity = source.isMask && first != null ? first.reading.sign : best.polarity();
    PictureReading reading = best.reading;
    return Optional.ofNullable(
            best == first
                ? plain
                : withBodies(best, resultOf(best).allowingFor(used, polarity), later))
        .map(found -> new ModeCountCheck(found, reading, settings).checked(later));
  }

  private @Nullable Extraction withBodies(
      @Nullable TracedPicture traced, @Nullable Extraction struts, Progress progress) {
    return new BodyReading(picture, traced == null ? source : traced.reading.picture, settings)
        .after(struts, progress);
  }

  private @Nullable TracedPicture remedied(
      @Nullable TracedPicture first, boolean groundOnly, List<Remedy> used, Progress progress) {
    if (first == null) {
      return null;
    }
    TracedPicture best = first;
    List<Remedy> remedies =
        groundOnly ? Collections.singletonList(Remedy.ofLinedGround()) : Remedy.of(first);
    for (Remedy remedy : remedies) {
      PictureReading known = best.reading;
      Optional<TracedPicture> better =
          remedy.apply(
              best,
              reading ->
                  trace(reading.knowing(known), progress)
                      .filter(traced -> source.isMask || sign == 0 || traced.polarity() == sign));
      if (better.isPresent()) {
        best = better.get();
        used.add(remedy);
      }
    }
    return best;
  }

  private @Nullable TracedPicture surveyed(Progress progress) {
    List<StrutSurvey> surveys =
        StrutSurvey.of(
            source.grey, source.area, sign, settings.strutWidth(), progress.part(0, 0.2));
    TracedPicture best = null;
    // Only the result tells struts from cells that are as wide, or from bolder apparatus.
    for (int k = 0; k < surveys.size() && (best == null || !resultOf(best).isConvincing()); k++) {
      StrutSurvey survey = surveys.get(k);
      TracedPicture found =
          trace(
                  new PictureReading(source, survey.sign, survey.width()),
                  k == 0 ? progress.part(0.2, 0.9) : progress.part(0.9, 1))
              .orElse(null);
      boolean otherPolarity = survey.sign != surveys.get(0).sign && k == 1;
      if (best == null
          || (found != null
              && (resultOf(found).isConvincing()
                  || (otherPolarity && resultOf(found).isClear() && !resultOf(best).isClear())))) {
        best = found;
      }
    }
    return best;
  }

  private Optional<TracedPicture> trace(PictureReading reading, Progress progress) {
    return new ExtractionPipeline(reading, settings)
        .extract(progress)
        .map(
            found -> {
              TracedPicture traced =
                  new TracedPicture(
                      reading, found.network(), found.isConvincing(), found.doubts().size());
              results.put(traced, found);
              return traced;
            });
  }

  private Extraction resultOf(TracedPicture traced) {
    return Objects.requireNonNull(results.get(traced));
  }
}
