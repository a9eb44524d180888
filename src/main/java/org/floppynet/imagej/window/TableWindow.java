package org.floppynet.imagej.window;

import ij.ImageJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.text.TextWindow;
import java.awt.BorderLayout;
import java.awt.Choice;
import java.awt.FlowLayout;
import java.awt.Frame;
import java.awt.Panel;
import java.awt.Rectangle;
import java.awt.TextArea;
import java.awt.Window;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.floppynet.common.Internal;
import org.floppynet.common.Table;
import org.floppynet.operation.ResultsTables;
import org.jspecify.annotations.Nullable;

/**
 * One of a run's tables. Each is a window of its own, under the title by which macros know it, but
 * only one shows at a time. Its head names the picture, says what came out, and leads to the rest.
 */
@SuppressWarnings("serial") // A window is never serialized.
@Internal
public final class TableWindow extends TextWindow {
  public static final int MOST_ROWS = 50_000;

  private static final int MOST_MESSAGE_ROWS = 6;

  /** The tables of the last run that showed any, by title. */
  private static final Map<String, TableWindow> OPEN =
      Collections.synchronizedMap(new LinkedHashMap<>());

  private final Panel head = new Panel(new BorderLayout());

  /** False while it is made and filled, both of which would show it. */
  private boolean ready;

  private TableWindow(String title) {
    super(title, "", 1, 1);
    add(head, BorderLayout.NORTH);
  }

  /**
   * Shows these tables in place of those of the last run, which must not seem to belong to them.
   *
   * @param first the one to show; if empty, the one that the user is looking at
   * @param figures by name, what opens each plot or image
   */
  public static void show(
      Map<String, Table> tables,
      String first,
      String caption,
      String message,
      Map<String, Runnable> figures,
      @Nullable ImagePlus picture) {
    Optional<TableWindow> last = all().stream().filter(Window::isVisible).findFirst();
    Rectangle place = last.map(Window::getBounds).orElseGet(() -> ScreenLayout.tablePlace(picture));
    String front =
        Stream.of(first, last.map(Frame::getTitle).orElse(""), "Network Links")
            .filter(tables::containsKey)
            .findFirst()
            .orElse(tables.keySet().iterator().next());
    Map<String, TableWindow> earlier = new HashMap<>();
    all().forEach(window -> earlier.put(window.getTitle(), window));
    OPEN.clear();
    tables.forEach(
        (title, table) -> {
          TableWindow window = earlier.remove(title);
          window = window == null ? replacing(title) : window;
          window.ready = false;
          window.setBounds(place);
          ResultsTables.of(table).show(title);
          window.describe(caption, message, tables.keySet(), figures);
          window.ready = true;
          OPEN.put(title, window);
        });
    earlier.values().forEach(window -> window.close(false));
    Objects.requireNonNull(OPEN.get(front)).toFront();
    WindowManager.setWindow(OPEN.get(front));
  }

  /** Any other table of this title would be filled in its place. */
  private static TableWindow replacing(String title) {
    Frame other = WindowManager.getFrame(title);
    if (other instanceof TextWindow) {
      ((TextWindow) other).close(false);
    }
    return new TableWindow(title);
  }

  /** A table that the user has renamed is the user's. */
  private static List<TableWindow> all() {
    synchronized (OPEN) {
      OPEN.entrySet()
          .removeIf(open -> !open.getValue().equals(WindowManager.getFrame(open.getKey())));
      return new ArrayList<>(OPEN.values());
    }
  }

  private void describe(
      String caption, String message, Set<String> titles, Map<String, Runnable> figures) {
    Choice table = new Choice();
    titles.forEach(table::add);
    table.select(getTitle());
    table.addItemListener(
        event -> {
          TableWindow chosen = OPEN.get(table.getSelectedItem());
          table.select(getTitle());
          if (chosen != null) {
            chosen.toFront();
          }
        });
    Panel choices = new Panel(new FlowLayout(FlowLayout.LEFT, 4, 2));
    choices.add(table);
    if (!figures.isEmpty()) {
      choices.add(figureChoice(figures));
    }
    String text = caption + (message.isEmpty() ? "" : "\n" + message);
    int perLine = getWidth() / getFontMetrics(ImageJ.SansSerif12).charWidth('n');
    int rows = Math.min(MOST_MESSAGE_ROWS, TextWrapping.wrap(text, perLine).split("\n+").length);
    TextArea words = new TextArea(text, rows, 1, TextArea.SCROLLBARS_VERTICAL_ONLY);
    words.setEditable(false);
    head.removeAll();
    head.add(words, BorderLayout.CENTER);
    head.add(choices, BorderLayout.SOUTH);
    GUI.scale(head);
    validate();
  }

  private static Choice figureChoice(Map<String, Runnable> figures) {
    Choice choice = new Choice();
    choice.add("Show a figure...");
    figures.keySet().forEach(choice::add);
    choice.addItemListener(
        event -> {
          Runnable open = figures.get(choice.getSelectedItem());
          choice.select(0);
          if (open != null) {
            new Thread(() -> FailureGuard.guard("Floppy Networks", open), "Open a figure").start();
          }
        });
    return choice;
  }

  @Override
  @SuppressWarnings("deprecation") // TextWindow's constructor calls it.
  public void show() {
    if (ready) {
      super.show();
    }
  }

  /** The Window menu and a macro's selectWindow come here too. */
  @Override
  public void toFront() {
    if (!ready) {
      return;
    }
    if (!isVisible()) {
      List<TableWindow> showing = all();
      showing.removeIf(window -> !window.isVisible());
      showing.forEach(window -> setBounds(window.getBounds()));
      setVisible(true);
      showing.forEach(window -> window.setVisible(false));
    }
    super.toFront();
  }

  /** To the user they are one window. A macro closes them one by one. */
  @Override
  public void processWindowEvent(WindowEvent event) {
    List<TableWindow> all = all();
    super.processWindowEvent(event);
    if (event.getID() == WindowEvent.WINDOW_CLOSING && all.remove(this)) {
      all.forEach(window -> window.close(false));
    }
  }
}
