package io.github.cohtrack.plot.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jfree.chart.LegendItem;

/** Cells drawn as an image. */
abstract class Raster implements Layer {
  private static final int OPAQUE = 0xff000000;
  private static final int SHADES = 512;
  private static final double VEIL_OPACITY = 150;

  private final Cells cells;

  private Raster(Cells cells) {
    this.cells = cells;
  }

  /** The cells in the bar's colours, greyed by the share of a pixel that is NaN. */
  static Raster coloured(Cells cells, ColourBar bar) {
    Scale scale = bar.scale();
    double low = scale.toLinear(scale.low());
    double span = scale.toLinear(scale.high()) - low;
    DoubleUnaryOperator position =
        value -> value <= scale.low() ? 0 : Math.min(1, (scale.toLinear(value) - low) / span);
    return new Raster(cells) {
      @Override
      int[] pixels(View view) {
        Cells.Sums sums = bar.colours() == Colours.CYCLIC ? directions(view) : sum(view, position);
        int[] table = bar.colours().table(SHADES);
        int[] pixels = new int[sums.sum().length];
        for (int i = 0; i < pixels.length; i++) {
          double defined = sums.defined()[i];
          double covered = sums.covered()[i];
          if (covered > 0) {
            int rgb = defined > 0 ? table[(int) (sums.sum()[i] / defined * (SHADES - 1) + 0.5)] : 0;
            boolean whole = defined == covered;
            pixels[i] =
                OPAQUE | (whole ? rgb : Colours.mix(Colours.MISSING, rgb, defined / covered));
          }
        }
        return pixels;
      }

      private Cells.Sums directions(View view) {
        double turn = 2 * Math.PI / span;
        Cells.Sums sums = sum(view, value -> Math.cos((value - low) * turn));
        double[] sines = sum(view, value -> Math.sin((value - low) * turn)).sum();
        for (int i = 0; i < sines.length; i++) {
          double turns = Math.atan2(sines[i], sums.sum()[i]) / (2 * Math.PI);
          sums.sum()[i] = (turns - Math.floor(turns)) * sums.defined()[i];
        }
        return sums;
      }
    };
  }

  /** A translucent white layer over the cells that are above 0. */
  static Raster veil(String name, Cells cells) {
    return new Raster(cells) {
      @Override
      int[] pixels(View view) {
        double[] shares = sum(view, value -> value > 0 ? 1 : 0).sum();
        int[] pixels = new int[shares.length];
        for (int i = 0; i < pixels.length; i++) {
          pixels[i] = ((int) (shares[i] * VEIL_OPACITY) << 24) | 0xffffff;
        }
        return pixels;
      }

      @Override
      public Optional<LegendItem> legend() {
        return Optional.of(Shade.swatch(name, new Color(0xb7cdd8)));
      }
    };
  }

  /** The ARGB value of each pixel, row by row. */
  abstract int[] pixels(View view);

  Cells.Sums sum(View view, DoubleUnaryOperator term) {
    Rectangle box = view.area().getBounds();
    return cells.sum(term, x -> view.x(x) - box.x, y -> view.y(y) - box.y, box.width, box.height);
  }

  @Override
  public void draw(Graphics2D graphics, View view) {
    Rectangle box = view.area().getBounds();
    if (!box.isEmpty()) {
      BufferedImage image = new BufferedImage(box.width, box.height, BufferedImage.TYPE_INT_ARGB);
      image.getRaster().setDataElements(0, 0, box.width, box.height, pixels(view));
      graphics.drawImage(image, box.x, box.y, null);
    }
  }
}
