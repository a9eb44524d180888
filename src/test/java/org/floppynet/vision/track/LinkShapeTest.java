package org.floppynet.vision.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.junit.jupiter.api.Test;

class LinkShapeTest {
  @Test
  void aStrutBentIntoAQuarterCircleKeepsItsLength() {
    Polyline straight = new Polyline(Vec2.ZERO, new Vec2(Math.PI / 2, 0)).divided(4);
    Polyline bent = straight.mapped(point -> Vec2.polar(point.x));

    LinkShape shape = new LinkShape(straight, bent);

    assertThat((double) shape.arcStrain).isCloseTo(0, within(1e-4));
    assertThat((double) shape.bend).isCloseTo((1 - Math.sqrt(0.5)) / (Math.PI / 2), within(1e-6));
  }
}
