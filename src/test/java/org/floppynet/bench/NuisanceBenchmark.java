package org.floppynet.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.testing.lab.LabPicture;
import org.floppynet.testing.lab.Nuisance;
import org.floppynet.testing.scene.Score;
import org.floppynet.vision.extract.Extraction;
import org.floppynet.vision.extract.ExtractionSettings;
import org.floppynet.vision.extract.Extractor;

/** Extraction with default options on fresh synthetic pictures of each nuisance: [COUNT [SEED]]. */
public final class NuisanceBenchmark {
  private NuisanceBenchmark() {}

  public static void main(String[] args) {
    int count = args.length > 0 ? Integer.parseInt(args[0]) : 8;
    long first = args.length > 1 ? Long.parseLong(args[1]) : 500;
    for (Nuisance nuisance : Nuisance.values()) {
      double[] f1 = new double[count];
      double[] errors = new double[count];
      List<Long> silent = new ArrayList<>();
      for (int k = 0; k < count; k++) {
        boolean gripped =
            k % 3 == 2
                && nuisance != Nuisance.ACUTE_JOINTS
                && nuisance != Nuisance.SKELETON
                && nuisance != Nuisance.PINHOLES;
        LabPicture lab = new LabPicture(nuisance, 5, gripped, first + k);
        Extraction found =
            Extractor.extract(lab.picture, ExtractionSettings.DEFAULT, Progress.NONE);
        Score score = Score.of(lab.truth, found.network());
        f1[k] = score.linkF1();
        errors[k] = score.nodeError();
        if (f1[k] < 1 && found.doubts().isEmpty() && found.warnings().isEmpty()) {
          silent.add(first + k);
        }
      }
      System.out.println(
          String.format(
              Locale.ROOT,
              "%s: %d of %d with every link right, lowest link F1 %.2f, node error %.2f px; wrong without a word: seeds %s",
              nuisance,
              Arrays.stream(f1).filter(value -> value == 1).count(),
              count,
              Numbers.quantile(f1, 0),
              Numbers.median(errors),
              silent));
    }
  }
}
