package io.github.cohtrack;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "io.github.cohtrack";
  private static final String KERNEL = ROOT + "\\.internal\\.(simd|\\w+\\.kernel(\\.generated)?)";
  private static final String NO_LOOK_UP =
      "fromArray|intoArray|broadcast|lane|compare|blend|EQ|GE|GT|LE|LT";
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  /** A package and its namesake under internal share a layer. */
  private static String layerOf(JavaClass type) {
    String topic = type.getPackageName().substring(ROOT.length()).replace(".internal", "");
    return switch (topic.contains(".kernel") ? ".simd" : topic) {
      case ".simd" -> "kernel";
      case ".method", ".methods", ".summary" -> "method";
      case "", ".fft" -> "base";
      case ".wavelet", ".signal", ".segment", ".filter", ".lsw", ".whiten", ".chance" ->
          "transforms";
      case ".ztrack", ".autotrack" -> "coherence";
      default -> topic.substring(1);
    };
  }

  private static List<String> layersBelow(String layer) {
    return switch (layer) {
      case "kernel" -> List.of();
      case "base" -> List.of("kernel");
      case "method" ->
          List.of("significance", "coherence", "spectrum", "oscillation", "transforms", "base");
      case "transforms" -> List.of("base", "kernel");
      case "significance" -> List.of("coherence", "transforms", "base", "kernel");
      default -> List.of("transforms", "base", "kernel");
    };
  }

  @Test
  void packagesUseOnlyTheLayersBelowThem() {
    List<Dependency> acrossLayers =
        LIBRARY.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
            .filter(use -> !layerOf(use.getOriginClass()).equals(layerOf(use.getTargetClass())))
            .toList();
    assertThat(acrossLayers).isNotEmpty();
    assertThat(acrossLayers)
        .filteredOn(
            use ->
                !layersBelow(layerOf(use.getOriginClass())).contains(layerOf(use.getTargetClass())))
        .isEmpty();
  }

  @Test
  void onlyVectorKernelsNameTheIncubatorModule() {
    classes()
        .that(
            describe(
                "use the Vector API",
                (JavaClass type) ->
                    type.getDirectDependenciesFromSelf().stream()
                        .anyMatch(d -> d.getTargetClass().getName().startsWith("jdk.incubator"))))
        .should()
        .haveNameMatching(KERNEL + "\\.(Vector.*|Species)")
        .check(LIBRARY);
  }

  @Test
  void vectorKernelsAreReachedOnlyByName() {
    noClasses()
        .that()
        .haveNameNotMatching(KERNEL + "\\.(Vector.*|Species)")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(KERNEL + "\\.(Vector.*|Species)")
        .check(LIBRARY);
  }

  @Test
  void everyKernelFamilyHasBothTwins() {
    List<JavaClass> families =
        kernelClasses()
            .filter(type -> type.isInterface() && type.getName().endsWith("Kernels"))
            .toList();
    assertThat(families).isNotEmpty();
    for (JavaClass family : families) {
      assertThat(family.getAllSubclasses())
          .extracting(JavaClass::getSimpleName)
          .contains("Vector" + family.getSimpleName(), "Scalar" + family.getSimpleName());
    }
  }

  /** NEON has no gathers or predicated memory access, and the JDK's vector maths is optional. */
  @Test
  void kernelsUseNothingThatArmLacks() {
    assertThat(
            vectorApiUses()
                .map(use -> use.getTarget().getFullName() + " in " + use.getOriginOwner()))
        .isNotEmpty()
        .noneMatch(use -> use.matches(".*(fromArray|intoArray)\\(.*(VectorMask|\\[I).*"))
        .noneMatch(use -> use.matches(".*\\.(compress|expand|pow)\\(.*"))
        .noneMatch(
            use ->
                use.matches(
                    ".*Operators\\.(LOG\\w*|EXP\\w*|A?(SIN|COS|TAN)\\w?|POW|HYPOT|CBRT) .*"));
  }

  /**
   * Inside a large caller C2 stops inlining even the smallest helper, and boxes what crosses it.
   */
  @Test
  void noVectorIsPassedOrReturned() {
    assertThat(kernelClasses().flatMap(type -> type.getCodeUnits().stream()))
        .isNotEmpty()
        .noneMatch(
            unit ->
                unit.getAllInvolvedRawTypes().stream()
                    .anyMatch(type -> type.getName().startsWith("jdk.incubator")));
  }

  /** {@code Kernels.of} knows of no other family that needs them. */
  @Test
  void onlyTheOscillatorsUseMasks() {
    assertThat(
            vectorApiUses()
                .filter(use -> use.getName().matches("compare|test|lt|eq|blend|indexInRange"))
                .map(use -> use.getOriginOwner().getSimpleName()))
        .containsOnly("VectorOscillatorKernels");
  }

  /** See {@code Species.useEachOperation}. */
  @Test
  void everyLanewiseOperationHasItsFirstUseAtTheStart() {
    Map<Boolean, Set<String>> bySpecies =
        vectorApiUses()
            .filter(use -> !use.getName().matches(NO_LOOK_UP))
            .filter(use -> !use.getTargetOwner().getSimpleName().equals("VectorMask"))
            .collect(
                partitioningBy(
                    use -> use.getOriginOwner().getSimpleName().equals("Species"),
                    mapping(
                        use -> use.getTargetOwner().getSimpleName() + "." + use.getName(),
                        toSet())));
    assertThat(bySpecies.get(false)).isNotEmpty().isSubsetOf(bySpecies.get(true));
  }

  private static Stream<JavaClass> kernelClasses() {
    return LIBRARY.stream().filter(type -> type.getPackageName().matches(KERNEL));
  }

  private static Stream<JavaAccess<?>> vectorApiUses() {
    return kernelClasses()
        .flatMap(type -> type.getAccessesFromSelf().stream())
        .filter(access -> access.getTargetOwner().getName().startsWith("jdk.incubator"));
  }

  @Test
  void theLibraryNeitherPrintsNorTouchesFiles() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(LIBRARY);
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.nio\\.file\\..*|java\\.io\\.\\w*File\\w*")
        .check(LIBRARY);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(LIBRARY.stream().map(JavaClass::getPackage).distinct())
        .allMatch(p -> p.isAnnotatedWith(NullMarked.class));
  }

  @Test
  void thePublicApiExposesNoInternalType() {
    List<JavaMember> exposed =
        LIBRARY.stream()
            .filter(type -> !type.getName().contains(".internal."))
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .toList();
    assertThat(exposed)
        .isNotEmpty()
        .noneMatch(
            member ->
                member.getAllInvolvedRawTypes().stream()
                    .anyMatch(type -> type.getName().contains(".internal.")));
  }
}
