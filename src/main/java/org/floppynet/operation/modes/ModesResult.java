package org.floppynet.operation.modes;

import org.floppynet.operation.Result;
import org.floppynet.operation.kept.ViewKind;

/** The result of Floppy Modes, which a front end may offer for browsing. */
public final class ModesResult extends Result {
  private final ModeViews views;
  private final ModeViews.View view;
  private final int mode;

  ModesResult(ModeViews views, ModeViews.View view, int mode) {
    super(views.specimen());
    this.views = views;
    this.view = view;
    this.mode = mode;
    show(views.figure(view, mode)).as(ViewKind.MODES);
  }

  /** Draws any of the modes. */
  public ModeViews views() {
    return views;
  }

  /** What the overlay shows. */
  public ModeViews.View view() {
    return view;
  }

  /** The mode that was chosen, counted from 0. */
  public int mode() {
    return mode;
  }
}
