package org.floppynet.testing.specimen;

import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.SplittableRandom;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** What a camera does to a scene: blur in pixels, noise in grey levels, and JPEG's quality. */
public record Sensor(double blur, double noise, double quality) {

  public byte[] record(BufferedImage scene, float[] light, SplittableRandom random) {
    ColorProcessor picture = new ColorProcessor(scene);
    for (int channel = 0; channel < 3; channel++) {
      FloatProcessor plane = picture.toFloat(channel, null);
      blur(plane, blur);
      float[] values = (float[]) plane.getPixels();
      for (int k = 0; k < values.length; k++) {
        values[k] = (float) (values[k] * light[k] + noise * random.nextGaussian());
      }
      picture.setPixels(channel, plane);
    }
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionQuality((float) quality);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(picture.getBufferedImage(), null, null), settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  /** ImageJ's GaussianBlur leaves threads behind that keep a program from ending. */
  static void blur(FloatProcessor plane, double sigma) {
    int reach = (int) Math.ceil(3 * sigma);
    float[] kernel = new float[2 * reach + 1];
    for (int k = -reach; k <= reach; k++) {
      kernel[k + reach] = (float) Math.exp(-k * k / (2 * sigma * sigma));
    }
    plane.convolve(kernel, kernel.length, 1);
    plane.convolve(kernel, 1, kernel.length);
  }

  public static ImageProcessor decode(byte[] jpeg) {
    try {
      BufferedImage image = ImageIO.read(new ByteArrayInputStream(jpeg));
      int width = image.getWidth();
      int height = image.getHeight();
      return new ColorProcessor(width, height, image.getRGB(0, 0, width, height, null, 0, width));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
