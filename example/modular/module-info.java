/** A module that uses cohtrack on the module path, and adds a method to its registry. */
module example.modular {
  requires io.github.cohtrack.io;
  // Optional, so that a run without it shows that cohtrack-io is complete by itself.
  requires static io.github.cohtrack.plot;

  provides io.github.cohtrack.method.Method with
      example.modular.FirstSample;
}
