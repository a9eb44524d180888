package org.floppynet.vision.track.register;

import java.util.Arrays;
import java.util.List;
import org.floppynet.common.Numbers;

/** How the greys of the material in a later picture typically follow from those in the first. */
final class LightingChange {
  /** Expects nothing. */
  static final LightingChange UNKNOWN = new LightingChange(Double.MIN_NORMAL, Double.NaN);

  /** The material's own grey may be off by this many of a profile's standard deviations. */
  private static final double LEEWAY = 1.5;

  final double gain;
  private final double offset;

  private LightingChange(double gain, double offset) {
    this.gain = gain;
    this.offset = offset;
  }

  /** From probes that were looked for in unknown light. Most find their own profile even so. */
  static LightingChange of(List<GreyProfileProbe> probes, List<ProbeSighting> sightings) {
    double gain =
        Numbers.quantile(sightings.stream().mapToDouble(seen -> seen.gain).toArray(), 0.6);
    double[] offsets = new double[probes.size()];
    Arrays.setAll(offsets, k -> sightings.get(k).faceGrey - gain * probes.get(k).faceGrey);
    return gain > 0 ? new LightingChange(gain, Numbers.median(offsets)) : UNKNOWN;
  }

  /**
   * From 0 to 1, how well a likeness suits this light. A faint one is noise, and one whose material
   * has another grey is the far edge of a side wall or of a grip.
   */
  double plausibility(GreyProfileProbe probe, double seenGain, double seenFaceGrey) {
    double off = (seenFaceGrey - gain * probe.faceGrey - offset) / (LEEWAY * gain * probe.contrast);
    return Math.min(1, 2 * seenGain / gain) / (Double.isNaN(off) ? 1 : 1 + off * off);
  }
}
