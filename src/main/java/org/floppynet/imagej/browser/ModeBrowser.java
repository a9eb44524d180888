package org.floppynet.imagej.browser;

import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Toolbar;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.Window;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import org.floppynet.common.Progress;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Palette;
import org.floppynet.draw.Symbol;
import org.floppynet.io.stored.StoredNetwork;
import org.floppynet.operation.modes.ModeViews;
import org.floppynet.operation.modes.ModeViews.View;
import org.floppynet.operation.modes.ModesResult;

/**
 * A list of modes beside the picture, whose overlay follows the selection. It closes with its
 * picture, and as soon as the network may no longer fit.
 */
public final class ModeBrowser {
  private static final String PROPERTY = "floppynet.browser";
  private static final List<View> VIEWS = Arrays.asList(View.values());
  private static final int MONTAGE_MODES = 9;
  private static final int GAP = 6;

  /** How far from a node a click may fall, in screen pixels. */
  private static final double REACH = 20;

  private final ModeViews views;
  private final ImagePlus picture;
  private final Optional<StoredNetwork> stored;
  private final ModeList modes;
  private final Painter painter;
  private final Watcher watcher = new Watcher();
  private final JFrame frame = new JFrame();
  private final JLabel heading = new JLabel();
  private final JList<String> list;
  private final JComboBox<String> view =
      new JComboBox<>(VIEWS.stream().map(View::title).toArray(String[]::new));
  private final JButton all = new JButton("All modes");
  private final JButton montage = new JButton("Montage");
  private final JButton animate = new JButton("Animate");

  /** The mode that was selected last. */
  private int mode;

  private ModeBrowser(ModesResult result) {
    views = result.views();
    picture = views.specimen().picture();
    stored = StoredNetwork.in(picture);
    modes = new ModeList(views);
    painter = new Painter(views.specimen());
    list = new JList<>(modes);
    mode = result.mode();
    view.setSelectedItem(result.view().title());
  }

  /**
   * Opens a browser on a result whose picture is showing. Call it on the event thread.
   *
   * @param maker makes and shows an image, away from the event thread and with a progress bar
   */
  public static Window open(ModesResult result, Consumer<Function<Progress, ImagePlus>> maker) {
    ModeBrowser browser = new ModeBrowser(result);
    browser.layOut();
    browser.listen(maker);
    browser.picture.setProperty(PROPERTY, browser);
    browser.frame.setVisible(true);
    browser.list.requestFocusInWindow();
    return browser.frame;
  }

  /** Closes a picture's browser, if it has one, since its modes may be out of date. */
  public static void closeFor(ImagePlus picture) {
    if (picture.getProperty(PROPERTY) instanceof ModeBrowser) {
      ((ModeBrowser) picture.getProperty(PROPERTY)).close();
    }
  }

  private void layOut() {
    // A fixed cell size spares Swing from measuring thousands of rows.
    list.setPrototypeCellValue("0000:  size 00000, 00000 nodes, inside 0000");
    list.setVisibleRowCount(14);
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setSelectedIndex(mode);
    JPanel top = new JPanel(new GridLayout(2, 1, GAP, GAP));
    top.add(view);
    top.add(heading);
    JPanel buttons = new JPanel(new GridLayout(1, 0, GAP, GAP));
    Arrays.asList(all, montage, animate).forEach(buttons::add);
    montage.setToolTipText(
        "Draws " + MONTAGE_MODES + " of the listed modes, the selected one among them");
    animate.setToolTipText("Makes a stack in which the selected mode swings");
    JPanel content = new JPanel(new BorderLayout(GAP, GAP));
    content.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, GAP, GAP));
    content.add(top, BorderLayout.NORTH);
    content.add(new JScrollPane(list), BorderLayout.CENTER);
    content.add(buttons, BorderLayout.SOUTH);
    updateControls();
    frame.setTitle("Mode Browser: " + picture.getTitle());
    frame.setContentPane(content);
    frame.pack();
    list.ensureIndexIsVisible(mode);
  }

  private void listen(Consumer<Function<Progress, ImagePlus>> maker) {
    list.addListSelectionListener(event -> showSelection());
    view.addActionListener(event -> repaint());
    all.addActionListener(event -> pick(ModeList.NO_NODE));
    montage.addActionListener(
        event -> {
          int[] chosen = modes.modesFrom(list.getSelectedIndex(), MONTAGE_MODES);
          maker.accept(progress -> views.montage(chosen, progress));
        });
    animate.addActionListener(
        event -> {
          int chosen = mode;
          maker.accept(progress -> views.animation(chosen, progress));
        });
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            close();
          }
        });
    picture.getCanvas().addMouseListener(watcher);
    ImagePlus.addImageListener(watcher);
  }

  private void pick(int node) {
    modes.pick(node);
    if (modes.getSize() > 0) {
      list.setSelectedIndex(modes.rowOf(mode));
      list.ensureIndexIsVisible(list.getSelectedIndex());
    }
    updateControls();
    repaint();
  }

  private void showSelection() {
    if (!list.isSelectionEmpty()) {
      mode = modes.modeAt(list.getSelectedIndex());
      // This repaints too.
      view.setSelectedItem(View.MODE.title());
    }
    updateControls();
  }

  private void updateControls() {
    heading.setText(modes.heading());
    all.setEnabled(modes.pickedNode() != ModeList.NO_NODE);
    montage.setEnabled(!list.isSelectionEmpty());
    animate.setEnabled(!list.isSelectionEmpty());
  }

  private void repaint() {
    if (!stored.flatMap(network -> network.sliceIn(picture)).isPresent()) {
      IJ.showStatus("The picture has changed under its network, so the Mode Browser has closed.");
      close();
      return;
    }
    View shown = VIEWS.get(view.getSelectedIndex());
    int chosen = mode;
    int node = modes.pickedNode();
    painter.paint(() -> withPickedNode(views.figure(shown, chosen), node));
  }

  private Figure withPickedNode(Figure figure, int node) {
    if (node != ModeList.NO_NODE) {
      figure.mark(views.specimen().network().position(node), Symbol.CROSS, Palette.GREEN, 2);
      figure.legend().key(Symbol.CROSS, Palette.GREEN, "picked node");
    }
    return figure;
  }

  private void close() {
    painter.stop();
    ImagePlus.removeImageListener(watcher);
    picture.setProperty(PROPERTY, null);
    ImageCanvas canvas = picture.getCanvas();
    if (canvas != null) {
      canvas.removeMouseListener(watcher);
    }
    SwingUtilities.invokeLater(frame::dispose);
  }

  /** Hears clicks on the picture, and its closing. */
  private final class Watcher extends MouseAdapter implements ImageListener {
    @Override
    public void mouseClicked(MouseEvent event) {
      if (SwingUtilities.isLeftMouseButton(event) && Toolbar.getToolId() != Toolbar.MAGNIFIER) {
        ImageCanvas canvas = (ImageCanvas) event.getComponent();
        Point2D pixel =
            new Point2D.Double(canvas.offScreenXD(event.getX()), canvas.offScreenYD(event.getY()));
        pick(modes.nodeAt(pixel, REACH / canvas.getMagnification()));
      }
    }

    @Override
    public void imageClosed(ImagePlus image) {
      if (image.equals(picture)) {
        close();
      }
    }

    @Override
    public void imageOpened(ImagePlus image) {}

    @Override
    public void imageUpdated(ImagePlus image) {}
  }
}
