package org.floppynet.vision.track;

/** One point of the specimen in the first picture and in a later one, in the network's unit. */
public final class Landmark {
  final Vec before;
  final Vec after;

  public Landmark(double x, double y, double xAfter, double yAfter) {
    before = new Vec(x, y);
    after = new Vec(xAfter, yAfter);
  }
}
