package org.floppynet.operation.reach;

import java.awt.Color;
import java.util.Locale;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.control.Reach;
import org.floppynet.control.ReachSettings;
import org.floppynet.control.Reaching;
import org.floppynet.control.Task;
import org.floppynet.draw.Palette;
import org.floppynet.rigidity.ModeSettings.Method;

/** A reach with the name and colour by which its method is shown. */
final class NamedReach {
  final Method method;
  final Reach reach;

  NamedReach(Task task, ReachSettings settings, Progress progress) {
    method = settings.modes().method();
    reach = Reaching.run(task, settings, progress);
  }

  static String label(Method method) {
    return method == Method.MULTISCALE ? "multiscale SND" : method.name();
  }

  /** A constant as it stands in tables and options. */
  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  String label() {
    return label(method);
  }

  Color color() {
    return method == Method.SVD ? Palette.BLUE : Palette.ORANGE;
  }

  boolean isReached() {
    return reach.outcome() == Reach.Outcome.REACHED;
  }

  /** How it ended, such as "SVD: reached, energy 1.2". */
  String verdict() {
    if (isReached()) {
      return label() + ": reached, energy " + Numbers.brief(reach.energy());
    }
    boolean closest = reach.outcome() == Reach.Outcome.CLOSEST_APPROACH;
    return label()
        + (closest ? ": closest approach " : ": out of steps at a distance of ")
        + (Numbers.brief(reach.distance()) + " " + reach.task().network().unit()).trim();
  }
}
