package org.floppynet.io.picture;

import java.util.Locale;
import java.util.stream.IntStream;

/** Which of a TIFF's pages holds each channel, slice and frame. */
final class PageLayout {
  final int channels;
  final int slices;
  final int frames;

  /** In ImageJ's order: channels change fastest, then slices. */
  private final int[] pages;

  PageLayout(int channels, int slices, int[] pages) {
    this.channels = channels;
    this.slices = slices;
    this.pages = pages;
    frames = pages.length / (channels * slices);
  }

  /**
   * As ImageJ's description says, to which Micro-Manager adds an order. Pages that do not fill
   * those dimensions are plain slices.
   */
  static PageLayout described(TiffDirectory head, int count) {
    int channels = size(head, "channels");
    int frames = size(head, "frames");
    if (count % ((long) channels * frames) != 0) {
      return new PageLayout(1, count, IntStream.range(0, count).toArray());
    }
    int[] sizes = {channels, count / (channels * frames), frames};
    int[] pages = new int[count];
    for (int page = 0; page < count; page++) {
      int[] place = place(page, head.described("order"), sizes);
      pages[place[0] + channels * (place[1] + sizes[1] * place[2])] = page;
    }
    return new PageLayout(channels, sizes[1], pages);
  }

  private static int size(TiffDirectory head, String key) {
    String size = head.described(key);
    return size.matches("[1-9]\\d{0,6}") ? Integer.parseInt(size) : 1;
  }

  /**
   * The channel, slice and frame of a plane, in an order such as "zct" whose first runs fastest.
   */
  static int[] place(long plane, String order, int[] sizes) {
    int[] place = new int[sizes.length];
    long rest = plane;
    for (int axis : axes(order)) {
      place[axis] = (int) (rest % sizes[axis]);
      rest /= sizes[axis];
    }
    return place;
  }

  /** The inverse of {@link #place}. */
  static long plane(int[] place, String order, int[] sizes) {
    long plane = 0;
    long step = 1;
    for (int axis : axes(order)) {
      plane += step * place[axis];
      step *= sizes[axis];
    }
    return plane;
  }

  private static int[] axes(String order) {
    return (order.toLowerCase(Locale.ROOT) + "czt")
        .chars()
        .map("czt"::indexOf)
        .filter(axis -> axis >= 0)
        .distinct()
        .toArray();
  }

  int count() {
    return pages.length;
  }

  int page(int plane) {
    return pages[plane];
  }
}
