package org.pcenter.distance;

import static com.google.common.base.Preconditions.checkArgument;

/** An immutable list of points, in the plane or on the globe. NaN marks an unknown position. */
public final class Points {
  private final double[] x;
  private final double[] y;
  private final boolean geographic;

  private Points(double[] x, double[] y, boolean geographic) {
    checkArgument(x.length == y.length, "the two coordinate arrays differ in length");
    this.x = x.clone();
    this.y = y.clone();
    this.geographic = geographic;
  }

  /** Points in the plane. */
  public static Points planar(double[] x, double[] y) {
    return new Points(x, y, false);
  }

  /** Points on the globe, in degrees. */
  public static Points geographic(double[] longitude, double[] latitude) {
    return new Points(longitude, latitude, true);
  }

  /** The number of points. */
  public int size() {
    return x.length;
  }

  /** The x coordinate, or the longitude. */
  public double x(int index) {
    return x[index];
  }

  /** The y coordinate, or the latitude. */
  public double y(int index) {
    return y[index];
  }

  /** Whether x and y are longitude and latitude. */
  public boolean isGeographic() {
    return geographic;
  }
}
