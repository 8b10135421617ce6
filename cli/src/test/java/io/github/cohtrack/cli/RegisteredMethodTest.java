package io.github.cohtrack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.RealisticScenario;
import io.github.cohtrack.testing.ToyMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The toy method is named only in this module's test resources. */
class RegisteredMethodTest {
  private static final CoupledPair PAIR = ZtrackCommandTest.halfCoherent();

  @TempDir Path folder;

  @Test
  void aMethodThatIsOnlyRegisteredHasACommandWithEverythingThatOthersHave() {
    Path file = Cli.recording(folder.resolve("pair.npz"), PAIR.x(), PAIR.y());
    Path out = folder.resolve("r.npz");
    Path plot = folder.resolve("r.png");

    Cli.run("toy", file, "--block-length", 64, "--out", out, "--plot", plot).succeeded();

    assertThat(Npz.read(out).values("product"))
        .containsExactly(ToyMethod.products(PAIR.x(), PAIR.y(), 64));
    Cli.assertPicture(plot);
    assertThat(Cli.run("toy", file, "--to=1").succeeded().out())
        .contains("block-length=100", "product  10 ");
    assertThat(Cli.run("--help").out()).contains("Average the product of two channels");
    assertThat(Cli.run("toy", "--help").out())
        .contains("--block-length=N", "Samples in a block (2 or more; default: 100).");
    Cli.run("toy", file, "--block-length=1").refused("--block-length is '1'. Give 2 or more.");
  }

  @Test
  void messagesCiteOptionsAndNotJava() throws IOException {
    Path bare = Files.writeString(folder.resolve("bare.csv"), "x,y\n1,2\n3,1\n2,5\n");
    Cli.run("ztrack", bare).refused("Give it in Hz with --rate.");
    CoupledPair steep = RealisticScenario.BAND_PASSED.simulate(1);
    Path file = Cli.recording(folder.resolve("steep.npz"), steep.x(), steep.y());
    Path out = folder.resolve("r.csv");
    String said = Cli.run("ztrack", file, "--to=10", "--out", out).succeeded().err();
    assertThat(List.of(said, Files.readString(out)))
        .allSatisfy(
            text ->
                assertThat(text).contains("give --whiten off.").doesNotContain("withWhitening"));
  }
}
