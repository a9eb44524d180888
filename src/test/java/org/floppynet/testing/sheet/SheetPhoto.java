package org.floppynet.testing.sheet;

import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Random;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.Filters;
import org.floppynet.vision.image.GreyImage;

/** Paints a sheet as a camera would see it. Set the fields, then take pictures. */
public final class SheetPhoto {
  public int width = 640;
  public int height = 560;

  /** Pixels in the sheet's unit. */
  public double scale = 60;

  public double degrees;
  public Vec2 shift = Vec2.ZERO;
  public Color material = new Color(205, 205, 205);
  public Color ground = new Color(45, 45, 45);

  /** By what share the light falls from one side to the other. */
  public double shading;

  /** How far the shadow lies beside the sheet, in its unit. */
  public double shadow;

  public double blur = 0.7;
  public double noise = 3;
  public long seed = 1;

  /** Painted in front of the sheet. */
  public Area cover = new Area();

  public Color coverColour = Color.GRAY;

  /** Where a point of the sheet shows. */
  public Vec2 pixel(Vec2 point) {
    Point2D pixel = view().transform(new Point2D.Double(point.x, point.y), null);
    return new Vec2(pixel.getX(), pixel.getY());
  }

  private AffineTransform view() {
    AffineTransform view =
        AffineTransform.getTranslateInstance(width / 2.0 + shift.x, height / 2.0 + shift.y);
    view.rotate(Math.toRadians(degrees));
    view.scale(scale, scale);
    return view;
  }

  public ColorProcessor of(HingedSheet sheet) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setColor(ground);
    pen.fillRect(0, 0, width, height);
    pen.transform(view());
    pen.setColor(new Color(0, 0, 0, shadow > 0 ? 70 : 0));
    pen.fill(
        AffineTransform.getTranslateInstance(shadow, shadow / 2)
            .createTransformedShape(sheet.material()));
    pen.setColor(material);
    pen.fill(sheet.material());
    pen.setColor(coverColour);
    pen.fill(cover);
    ColorProcessor picture = new ColorProcessor(image);
    Random random = new Random(seed);
    for (int band = 0; band < 3; band++) {
      FloatProcessor values = picture.toFloat(band, null);
      GreyImage sharp = new GreyImage(width, height);
      System.arraycopy(values.getPixels(), 0, sharp.values, 0, sharp.values.length);
      GreyImage soft = Filters.gaussian(sharp, blur);
      for (int i = 0; i < width * height; i++) {
        values.setf(
            i,
            (float)
                (soft.values[i] * (1 - shading * (i % width) / width)
                    + noise * random.nextGaussian()));
      }
      picture.setPixels(band, values);
    }
    return picture;
  }
}
