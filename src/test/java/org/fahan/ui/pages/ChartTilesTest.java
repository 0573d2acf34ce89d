package org.fahan.ui.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

@Tag("window")
class ChartTilesTest {
  @ParameterizedTest
  @CsvSource({"1,1", "7,9", "64,64", "301,173"})
  void everyChangedPixelReachesTheScreen(int width, int height) throws Exception {
    FxToolkit.registerPrimaryStage();
    Random random = new Random(1);
    int[] picture = random.ints(width * height, 0, 1 << 24).toArray();
    ChartTiles tiles = new ChartTiles(width, height, 1);
    for (int i = 0; i < 60; i++) {
      // The first and last pixels, then any.
      picture[i < 2 ? i * (picture.length - 1) : random.nextInt(picture.length)] ^= 0x808080;
      WritableImage screen =
          WaitForAsyncUtils.asyncFx(
                  () -> {
                    tiles.show(picture);
                    return tiles.snapshot(null, null);
                  })
              .get();
      int[] seen = new int[picture.length];
      screen
          .getPixelReader()
          .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), seen, 0, width);
      assertThat(seen).isEqualTo(Arrays.stream(picture).map(rgb -> rgb | 0xff000000).toArray());
    }
  }
}
