package org.floppynet.imagej.edit;

import static java.util.stream.Collectors.toList;

import ij.ImagePlus;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.draw.Overlays;
import org.floppynet.imagej.window.TableWindow;
import org.floppynet.io.stored.StoredNetwork;
import org.floppynet.network.GraphComparison;
import org.floppynet.network.Network;
import org.floppynet.operation.Result;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.TableInParts;
import org.floppynet.operation.edit.Edited;
import org.floppynet.operation.kept.ResultProperties;

/** What each open image showed before its network was changed, for undo. */
@Internal
public final class EditHistory {
  private static final int MOST_STEPS = 100;
  private static final long MOST_BYTES = 100_000_000;

  /** No value may hold its image, which is a weak key. */
  private static final Map<ImagePlus, Deque<State>> STEPS = new WeakHashMap<>();

  private static final Map<ImagePlus, Map<String, TableInParts>> TABLES = new WeakHashMap<>();

  private EditHistory() {}

  /**
   * An image's network with its results, our part of its overlay, and the tables that went with
   * them.
   */
  private static final class State {
    final String network;
    final Map<String, String> results;
    final List<byte[]> rois;
    final Map<String, TableInParts> tables;

    State(ImagePlus picture, Map<String, TableInParts> tables) {
      network = picture.getProp(StoredNetwork.PROPERTY);
      rois = Overlays.ours(picture).stream().map(RoiEncoder::saveAsByteArray).collect(toList());
      results = ResultProperties.of(picture);
      this.tables = tables;
    }

    long bytes() {
      return network.length() + rois.stream().mapToLong(roi -> roi.length).sum();
    }
  }

  /** Puts a run on its images, and remembers what it takes the place of if it changes a network. */
  public static synchronized void apply(Run run) {
    Specimen made = run.result().specimen().orElse(null);
    if (made == null || run.result().unchanged().isPresent()) {
      run.apply();
      return;
    }
    ImagePlus picture = made.picture();
    Optional<State> before = replaced(picture, run.result(), made);
    run.apply();
    before.ifPresent(state -> remember(picture, state));
    if (before.isPresent() && run.result() instanceof Edited) {
      UnsavedCorrections.mark(picture);
    }
    TABLES.put(picture, tablesToKeep(run));
  }

  private static Optional<State> replaced(ImagePlus picture, Result result, Specimen made) {
    Optional<Specimen> stored = fitting(picture);
    if (stored.isPresent()) {
      return GraphComparison.isSameGraph(stored.get().network(), made.network())
              && !made.isExtracted()
          ? Optional.empty()
          : Optional.of(new State(picture, TABLES.getOrDefault(picture, Collections.emptyMap())));
    }
    STEPS.remove(picture);
    if (!(result instanceof Edited)
        || GraphComparison.isSameGraph(((Edited) result).before(), made.network())) {
      return Optional.empty();
    }
    // The edit has had to extract its network, which is what an undo goes back to.
    Network found = ((Edited) result).before();
    ImagePlus standIn = new ImagePlus("", picture.getStack());
    standIn.setDimensions(picture.getNChannels(), picture.getNSlices(), picture.getNFrames());
    StoredNetwork.store(standIn, made.slice(), found, made.placement(), made.isPhotographed());
    Overlays.replace(standIn, made.slice(), made.figure("Network").plain(found));
    return Optional.of(new State(standIn, Collections.emptyMap()));
  }

  private static void remember(ImagePlus picture, State state) {
    Deque<State> steps = STEPS.computeIfAbsent(picture, key -> new ArrayDeque<>());
    steps.push(state);
    while (steps.size() > MOST_STEPS
        || (steps.size() > 1 && steps.stream().mapToLong(State::bytes).sum() > MOST_BYTES)) {
      steps.removeLast();
    }
  }

  /** Takes the last change back, and returns the tables of that time. */
  public static synchronized Map<String, TableInParts> undo(ImagePlus picture) {
    Deque<State> steps = STEPS.get(picture);
    State last = steps == null || !Source.of(picture).stored().isPresent() ? null : steps.poll();
    if (last == null) {
      throw new InputException("There is no edit to undo.");
    }
    picture.setProp(StoredNetwork.PROPERTY, last.network);
    ResultProperties.restore(picture, last.results);
    Overlays.restore(
        picture, last.rois.stream().map(RoiDecoder::openFromByteArray).collect(toList()));
    TABLES.put(picture, last.tables);
    if (holdsCorrections(picture)) {
      UnsavedCorrections.mark(picture);
    }
    return last.tables;
  }

  public static boolean holdsCorrections(ImagePlus picture) {
    return fitting(picture).filter(Specimen::isCorrected).isPresent();
  }

  public static Optional<Specimen> fitting(ImagePlus picture) {
    try {
      return Source.of(picture).stored().filter(stored -> picture.equals(stored.picture()));
    } catch (InputException staleOrDamaged) {
      return Optional.empty();
    }
  }

  /** The summary and the further tables as they are shown, with no tie to the run's images. */
  private static Map<String, TableInParts> tablesToKeep(Run run) {
    Map<String, TableInParts> tables = new LinkedHashMap<>();
    tables.put("summary", TableInParts.of(run.summary()));
    run.result()
        .tablesInParts()
        .forEach(
            (name, table) -> tables.put(name, TableInParts.of(table.head(TableWindow.MOST_ROWS))));
    return tables;
  }
}
