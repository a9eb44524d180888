package org.floppynet.operation.kept;

import static java.util.stream.Collectors.toList;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.floppynet.common.Column;
import org.floppynet.common.Internal;
import org.floppynet.io.stored.StoredNetwork;
import org.floppynet.network.GraphComparison;
import org.floppynet.network.Network;
import org.jspecify.annotations.Nullable;

/** The results that a picture keeps at one moment, oldest first, and which of them it shows. */
@Internal
public final class KeptResults {
  private final List<KeptResult> results = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();
  private final @Nullable Network network;
  private final Optional<ViewKind> shown;
  private final String shownStyle;

  private KeptResults(ImagePlus picture) {
    boolean fits = StoredNetwork.fits(picture);
    network = fits ? StoredNetwork.in(picture).map(StoredNetwork::network).orElse(null) : null;
    if (fits) {
      ResultProperties.read(picture, results::add, problems::add);
    }
    shown = fits ? ResultProperties.shown(picture) : Optional.empty();
    shownStyle = ResultProperties.shownStyle(picture);
  }

  /** None if the picture has no network, or has been cropped or turned under it. */
  public static KeptResults in(ImagePlus picture) {
    return new KeptResults(picture);
  }

  public List<KeptResult> all() {
    return Collections.unmodifiableList(results);
  }

  /** A sentence on each result that could not be read. */
  public List<String> problems() {
    return Collections.unmodifiableList(problems);
  }

  /** The kinds that can be shown, in their usual order. The network always can, if there is one. */
  public Set<ViewKind> kinds() {
    Set<ViewKind> kinds = EnumSet.noneOf(ViewKind.class);
    if (network != null) {
      kinds.add(ViewKind.NETWORK);
    }
    results.forEach(result -> kinds.addAll(result.views().keySet()));
    return kinds;
  }

  /** The latest result with a view of this kind, be it outdated. */
  public Optional<KeptResult> showing(ViewKind kind) {
    return latest(result -> result.views().containsKey(kind));
  }

  /** The same, unless it is outdated. */
  public Optional<KeptResult> current(ViewKind kind) {
    return showing(kind).filter(result -> !whyOutdated(result).isPresent());
  }

  private Optional<KeptResult> latest(Predicate<KeptResult> wanted) {
    return results.stream().filter(wanted).reduce((earlier, later) -> later);
  }

  /** The kind of the overlay; empty if that is none of the kept ones. */
  public Optional<ViewKind> shown() {
    return shown;
  }

  /** The style of the overlay, as a macro's options. */
  public String shownStyle() {
    return shownStyle;
  }

  /** What has changed since one of these results was made, as a clause; empty if nothing has. */
  public Optional<String> whyOutdated(KeptResult result) {
    if (network == null || !GraphComparison.isSameGraph(network, result.network())) {
      return Optional.of("the network, its fixed nodes or its scale have changed");
    }
    boolean compares = result.views().containsKey(ViewKind.COMPARISON);
    if ((compares || result.views().containsKey(ViewKind.EXTENSOMETER))
        && isOvertaken(result, ViewKind.STRAIN, "strain")) {
      return Optional.of("the strain has been measured again");
    }
    return compares && isOvertaken(result, ViewKind.LOADS, "load_score")
        ? Optional.of("the loads have been predicted again")
        : Optional.empty();
  }

  private boolean isOvertaken(KeptResult result, ViewKind source, String column) {
    return showing(source)
        .filter(other -> results.indexOf(other) > results.indexOf(result))
        .filter(other -> !Arrays.equals(numbers(other, column), numbers(result, column)))
        .isPresent();
  }

  private static double[] numbers(KeptResult result, String column) {
    return result.network().linkData().find(column).map(Column::toArray).orElse(new double[0]);
  }

  /** The titles of the later pictures that any view is drawn on. */
  public List<String> laterPictures() {
    return results.stream()
        .flatMap(result -> result.frames().stream())
        .map(frame -> frame.address.picture)
        .filter(title -> !title.isEmpty())
        .distinct()
        .collect(toList());
  }
}
