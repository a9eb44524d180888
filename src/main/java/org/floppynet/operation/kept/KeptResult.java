package org.floppynet.operation.kept;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.floppynet.common.Internal;
import org.floppynet.common.Table;
import org.floppynet.draw.Chart;
import org.floppynet.network.Network;
import org.floppynet.network.Placement;

/** What one run of a command left with its picture. It holds no pixels, and does not change. */
@Internal
public final class KeptResult {
  /** How a result came about, and what was said of it. */
  public static final class Account {
    final String command;
    final String title;
    final String options;
    final String headline;
    final List<String> warnings;
    final Table summary;

    /** The values are those of the result's methods of these names. */
    public Account(
        String command,
        String title,
        String options,
        String headline,
        List<String> warnings,
        Table summary) {
      this.command = command;
      this.title = title;
      this.options = options;
      this.headline = headline;
      this.warnings = Collections.unmodifiableList(new ArrayList<>(warnings));
      this.summary = summary;
    }
  }

  private final Account account;
  private final Network network;
  private final Placement placement;
  private final Map<ViewKind, KeptView> views = new EnumMap<>(ViewKind.class);
  private final Map<String, Table> tables;
  private final Map<String, Chart> plots;
  private final List<KeptFrame> frames;

  public KeptResult(
      Account account,
      Network network,
      Placement placement,
      Map<ViewKind, KeptView> views,
      Map<String, Table> tables,
      Map<String, Chart> plots,
      List<KeptFrame> frames) {
    this.account = account;
    this.network = network;
    this.placement = placement;
    this.views.putAll(views);
    this.tables = Collections.unmodifiableMap(new LinkedHashMap<>(tables));
    this.plots = Collections.unmodifiableMap(new LinkedHashMap<>(plots));
    this.frames = Collections.unmodifiableList(new ArrayList<>(frames));
  }

  /** The name on the command line. */
  public String command() {
    return account.command;
  }

  /** The menu entry without its dots. */
  public String title() {
    return account.title;
  }

  /** The options that differed from their defaults, as a macro gives them. */
  public String options() {
    return account.options;
  }

  public String headline() {
    return account.headline;
  }

  public List<String> warnings() {
    return account.warnings;
  }

  /** One row, as in STEM.summary.csv. */
  public Table summary() {
    return account.summary;
  }

  /** The network of that time, with this result's columns. */
  public Network network() {
    return network;
  }

  public Placement placement() {
    return placement;
  }

  public Map<ViewKind, KeptView> views() {
    return Collections.unmodifiableMap(views);
  }

  /** The further tables, but for very long ones. */
  public Map<String, Table> tables() {
    return tables;
  }

  public Map<String, Chart> plots() {
    return plots;
  }

  /** The later pictures of a measurement; of a very long film, an even choice. */
  public List<KeptFrame> frames() {
    return frames;
  }

  /** Whether it was measured in this open image, as that is now. */
  public boolean isMeasuredIn(ImagePlus later, ImagePlus keeper) {
    return frames.stream()
        .map(frame -> frame.address)
        .filter(address -> later.equals(keeper) || address.picture.equals(later.getTitle()))
        .limit(1)
        .anyMatch(address -> address.isIn(later, keeper));
  }
}
