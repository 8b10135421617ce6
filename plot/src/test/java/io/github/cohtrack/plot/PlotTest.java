package io.github.cohtrack.plot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cohtrack.Engine;
import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import io.github.cohtrack.Signal;
import io.github.cohtrack.coherence.AutoTracker;
import io.github.cohtrack.coherence.LswCoherence;
import io.github.cohtrack.coherence.Multiwavelet;
import io.github.cohtrack.coherence.PairTracker;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.io.SignalTable;
import io.github.cohtrack.oscillation.OscillationTracker;
import io.github.cohtrack.oscillation.PhaseSynchrony;
import io.github.cohtrack.oscillation.SynchronyComparison;
import io.github.cohtrack.signal.AnalyticSignal;
import io.github.cohtrack.significance.ComplexSeries;
import io.github.cohtrack.significance.SeriesCoherence;
import io.github.cohtrack.significance.WaveletCoherence;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import io.github.cohtrack.simulate.ThetaGamma;
import io.github.cohtrack.spectrum.SpectralTracker;
import io.github.cohtrack.testing.PlainResult;
import io.github.cohtrack.wavelet.Wavelet;
import io.github.cohtrack.wavelet.WaveletTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PlotTest {
  private static final CoupledPair PAIR = Scenarios.fastTriangle(1);
  private static final Signal X = unnamed(PAIR.x());
  private static final Signal Y = unnamed(PAIR.y());

  @TempDir Path folder;

  private static Signal unnamed(Signal signal) {
    return Signal.of(Arrays.copyOf(signal.samples(), 8192), 1000);
  }

  /** Each result, with texts that its figure must show. */
  static Stream<Arguments> results() {
    PhaseSynchrony synchrony = PhaseSynchrony.ofRatio(7, 1).withMirroredStart(0.5);
    return Stream.of(
        shows(
            "ztrack",
            () -> ZTracker.ofSegmentLength(128).track(X, Y),
            "Coherence",
            "Time above chance (%)"),
        shows(
            "autotrack",
            () -> AutoTracker.ofSegmentLength(128).track(X, Y),
            "Phase (rad)",
            "Smoothing (s)"),
        shows(
            "multiwavelet",
            () ->
                Multiwavelet.standard()
                    .withLowestFrequency(20)
                    .withHighestFrequency(160)
                    .withStep(32)
                    .estimate(X, Y),
            "Cone of influence"),
        shows(
            "wavelet",
            () ->
                WaveletCoherence.standard()
                    .withLowestFrequency(60)
                    .withHighestFrequency(90)
                    .withStep(32)
                    .test(X, Y),
            "No more than chance (p ≥ 0.05)"),
        shows(
            "spectrum",
            () -> SpectralTracker.ofSegmentLength(128).track(X),
            "Power (per Hz)",
            "Process noise"),
        shows(
            "oscillations",
            () -> OscillationTracker.ofStart(55).withBand(30, 80).track(X),
            "Component 1",
            "Amplitude"),
        shows(
            "sync",
            () ->
                PhaseSynchrony.ofRatio(1, 1)
                    .withSlowBand(60, 100)
                    .withFastBand(60, 100)
                    .measure(X, Y),
            "1:1 phase synchronisation"),
        shows(
            "sync-trials",
            () -> {
              List<Signal> locked = ThetaGamma.locked(8, 0.6, 1);
              List<Signal> unlocked = ThetaGamma.unlocked(8, 0.6, 2);
              return SynchronyComparison.of(
                  synchrony.measureTrials(locked, locked),
                  synchrony.measureTrials(unlocked, unlocked));
            },
            "A",
            "B",
            "p-value, uncorrected"),
        shows(
            "lsw",
            () -> LswCoherence.standard().withLevels(3).withHalfWindow(200).estimate(X, Y),
            "Wavelet correlation"),
        shows(
            "pairs",
            () ->
                PairTracker.ofTracker(ZTracker.ofSegmentLength(128))
                    .trackBand(List.of(X, Y, X), 50, 300, Engine.standard()),
            "3",
            "Mean coherence"),
        shows(
            "cwt",
            () ->
                WaveletTransform.ofWavelet(Wavelet.morlet())
                    .withLowestFrequency(8)
                    .withHighestFrequency(160)
                    .transform(X),
            "Amplitude",
            "Cone of influence"),
        shows(
            "series",
            () -> SeriesCoherence.ofWindow(64).test(phasors(X), phasors(Y)),
            "window_start",
            "magnitude"),
        shows("table", () -> SignalTable.of("convert", List.of(X, Y)), "ch1", "ch2", "Time (s)"),
        shows(
            "rank0",
            () -> made(NamedArray.scalar("gain", 2), NamedArray.scalar("loss", -1)),
            "gain",
            "loss"),
        shows("rank1", () -> made(array("delay", "pair")), "delay", "pair", "C3-C4", "Fz-Oz"),
        shows(
            "rank2",
            () ->
                made(
                    axis("time"),
                    axis("frequency"),
                    array("gain", "time", "frequency"),
                    array("plv", "frequency", "pair"),
                    array("turned", "frequency", "time")),
            "gain",
            "Frequency (Hz)",
            "plv",
            "pair C3-C4",
            "turned"),
        shows(
            "rank3",
            () ->
                made(
                    axis("time"),
                    axis("frequency"),
                    array("plv", "time", "frequency", "pair"),
                    array("lag", "time", "trial", "pair")),
            "plv",
            "pair C3-C4",
            "trial 1, pair Fz-Oz"),
        shows(
            "rank4",
            () ->
                made(
                    axis("time"),
                    axis("frequency"),
                    array("plv", "trial", "time", "frequency", "pair")),
            "trial 1, pair C3-C4"),
        shows(
            "no-axes",
            () -> made(array("signals", "time", "frequency")),
            "signals (the first 8 of 12)",
            "time",
            "frequency 1"),
        shows(
            "falling-axis",
            () ->
                made(
                    axis("time"),
                    NamedArray.axis(
                        "frequency", IntStream.range(0, 12).mapToDouble(i -> 12 - i).toArray()),
                    array("gain", "time", "frequency")),
            "gain (the first 8 of 12)"));
  }

  private static Arguments shows(String name, Supplier<Result> result, String... texts) {
    return Arguments.of(name, result, List.of(texts));
  }

  private static ComplexSeries phasors(Signal signal) {
    return ComplexSeries.ofPhases(AnalyticSignal.of(signal).phase());
  }

  private static Result made(NamedArray... arrays) {
    return new PlainResult("made", Map.of("pairs", "C3-C4,Fz-Oz"), List.of(arrays));
  }

  private static int length(String dimension) {
    return Map.of("time", 30, "frequency", 12, "trial", 3, "pair", 2).get(dimension);
  }

  private static NamedArray axis(String dimension) {
    return NamedArray.axis(
        dimension, IntStream.rangeClosed(1, length(dimension)).asDoubleStream().toArray());
  }

  private static NamedArray array(String name, String... dimensions) {
    int[] shape = Stream.of(dimensions).mapToInt(PlotTest::length).toArray();
    int size = IntStream.of(shape).reduce(1, (a, b) -> a * b);
    return NamedArray.of(
        name,
        List.of(dimensions),
        shape,
        () ->
            IntStream.range(0, size).mapToDouble(i -> Math.sin(9.0 * i / size) + i % 2).toArray());
  }

  private Path written(Plot plot, String name) {
    Path file = folder.resolve(name);
    plot.write(file);
    return file;
  }

  private static List<Element> elements(Path svg, String tag) throws Exception {
    NodeList found =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(svg.toFile())
            .getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  private static List<String> texts(Path svg) throws Exception {
    return elements(svg, "text").stream().map(Element::getTextContent).toList();
  }

  private static BufferedImage rendered(Path pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      assertThat(document.getNumberOfPages()).isOne();
      return new PDFRenderer(document).renderImage(0);
    }
  }

  /** The largest difference in mean brightness, from 0 to 255, between squares of two pictures. */
  private static double difference(BufferedImage first, BufferedImage second) {
    assertThat(List.of(first.getWidth(), first.getHeight()))
        .containsExactly(second.getWidth(), second.getHeight());
    int side = 32;
    double most = 0;
    for (int y = 0; y + side <= first.getHeight(); y += side) {
      for (int x = 0; x + side <= first.getWidth(); x += side) {
        most =
            Math.max(
                most,
                Math.abs(
                    brightness(first.getSubimage(x, y, side, side))
                        - brightness(second.getSubimage(x, y, side, side))));
      }
    }
    return most;
  }

  private static double brightness(BufferedImage image) {
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    return IntStream.of(pixels).map(rgb -> (rgb >> 8) & 0xff).average().orElseThrow();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("results")
  void everyResultHasAFigureInEveryFormat(String name, Supplier<Result> result, List<String> texts)
      throws Exception {
    Plot plot = Plot.of(result.get());
    Path svg = written(plot, name + ".svg");
    Path pdf = written(plot, name + ".pdf");
    BufferedImage png = ImageIO.read(written(plot, name + ".png").toFile());
    assertThat(texts(svg)).containsAll(texts);
    assertThat(brightness(png)).as("something is drawn").isLessThan(254);
    assertThat(difference(png, rendered(pdf))).isLessThan(20);
  }

  @Test
  void namesInAnyScriptAndHostileOnesStayText() throws Exception {
    List<String> names =
        List.of(
            "Θήτα ≥ 5 µV²",
            "Канал",
            "脳波 𝛼",
            "مخ",
            "</text><script>alert(1)</script>",
            "&amp; ]]> \"'",
            ") Tj (\\");
    List<Signal> signals = new ArrayList<>(names.stream().map(X::withName).toList());
    signals.add(X.withName("a\0b\33c\ud800d\uffffe"));
    Plot plot = Plot.of(SignalTable.of("convert", signals)).withSubject("<!-- Σ 脳波 ≥ x²");
    Path svg = written(plot, "names.SVG");
    assertThat(texts(svg)).containsAll(names).contains("a b c d e", "<!-- Σ 脳波 ≥ x²");
    assertThat(elements(svg, "script")).isEmpty();
    assertThat(
            difference(
                ImageIO.read(written(plot, "names.png").toFile()),
                rendered(written(plot, "names.pdf"))))
        .isLessThan(20);
  }

  @Test
  void aMapOfAMillionCellsIsOneSmallUnsmoothedImage() throws Exception {
    double[] axis = IntStream.range(0, 1000).asDoubleStream().toArray();
    double[] cells =
        IntStream.range(0, 1_000_000).mapToDouble(i -> Math.sin(i * 1e-5) * (i % 1000)).toArray();
    Plot plot =
        Plot.of(
            made(
                NamedArray.axis("time", axis),
                NamedArray.axis("frequency", axis),
                NamedArray.matrix("gain", "time", "frequency", 1000, cells)));
    Path svg = written(plot, "map.svg");
    Path pdf = written(plot, "map.pdf");
    assertThat(elements(svg, "image"))
        .as("the map and its colour bar")
        .hasSize(2)
        .allMatch(image -> image.getAttribute("style").contains("pixelated"));
    assertThat(Files.readString(pdf, ISO_8859_1))
        .contains("/Image")
        .doesNotContain("/Interpolate true");
    assertThat(Files.size(svg)).isLessThan(300_000);
    assertThat(Files.size(pdf)).isLessThan(300_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "svg", "pdf"})
  void equalFiguresAreEqualFiles(String ending) {
    Plot plot = Plot.of(made(array("delay", "time")));
    assertThat(written(plot, "a." + ending)).hasSameBinaryContentAs(written(plot, "b." + ending));
  }

  @Test
  void theSubjectTheBandAndTheSignalsShow() throws Exception {
    Plot plot =
        Plot.of(ZTracker.ofSegmentLength(100).track(X, Y))
            .withSubject("C3 and C4")
            .withBand(20, 40);
    assertThat(texts(written(plot, "a.svg")))
        .contains("Coherence of C3 and C4")
        .anyMatch(text -> text.matches(".*20.*40 Hz.*"));
    Plot tracks =
        Plot.of(OscillationTracker.ofStart(55).withBand(30, 80).track(X))
            .withSignals(List.of(X.withName("CA1")));
    assertThat(texts(written(tracks, "b.svg"))).contains("Power density in CA1");
  }

  @Test
  void aRefusalLeavesNoFile() {
    Plot plot = Plot.of(ZTracker.ofSegmentLength(128).track(X, Y));
    assertThatThrownBy(() -> written(plot, "a.jpg"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(".png, .svg or .pdf");
    assertThatThrownBy(() -> written(plot.withBand(600, 700), "a.svg"))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> written(Plot.of(made(axis("time"))), "a.pdf"))
        .hasMessageContaining("no values to draw");
    assertThat(folder).isEmptyDirectory();
  }
}
