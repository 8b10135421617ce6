package io.github.cohtrack.cli;

import io.github.cohtrack.Engine;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.simd.KernelChoice;
import io.github.cohtrack.internal.simd.Kernels;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "backends", description = "Show which kernels and FFT back ends run here, and why.")
final class BackendsCommand extends BaseCommand {
  @Mixin final EngineOptions speed = new EngineOptions();

  @Override
  void run(Console console) {
    Engine engine = speed.engine(console);
    KernelChoice kernels = Kernels.choice();
    PrintWriter out = console.out();
    out.println(
        Checks.format(
            "Java:     %s, %s on %s",
            Runtime.version(), System.getProperty("java.vm.name"), System.getProperty("os.arch")));
    out.println("Kernels:  " + (kernels.simd() ? "SIMD" : "scalar") + ", as " + kernels.reason());
    if (kernels.simd()) {
      out.println(
          "          Work starts on scalar kernels, and moves over once these are compiled.");
    }
    out.println("Threads:  " + engine.threads());
    out.println("FFT:      " + engine.fft().name());
    for (FftBackend backend : FftBackend.all()) {
      out.println(Checks.format("  %-13s%s", backend.name(), status(backend, engine)));
    }
  }

  private String status(FftBackend backend, Engine engine) {
    if (backend.name().equals(engine.fft().name())) {
      return speed.fft == null
          ? "chosen: the default, which needs nothing installed"
          : "chosen by --fft";
    }
    return backend
        .unavailableReason()
        .map(reason -> "not available: " + reason)
        .orElse("available with --fft " + backend.name());
  }
}
