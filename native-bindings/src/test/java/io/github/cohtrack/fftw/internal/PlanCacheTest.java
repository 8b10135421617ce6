package io.github.cohtrack.fftw.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.cohtrack.fft.FftPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Runs on stand-ins that fail an assertion where FFTW would crash or leak. */
class PlanCacheTest {
  private final Set<Object> alive = ConcurrentHashMap.newKeySet();
  private final AtomicInteger planned = new AtomicInteger();
  private Runnable duringExecution = () -> {};
  private Runnable duringAllocation = () -> {};

  @Test
  void keepsThePlansAskedForLast() {
    try (PlanCache cache = new PlanCache(FakePlan::new, 2, 1000)) {
      IntStream.of(1, 2, 1, 3, 1).forEach(length -> cache.plan(length, 1));
      assertThat(planned).hasValue(3);
      assertThat(livePlans()).containsExactlyInAnyOrder(1, 3);
    }
  }

  @Test
  void keepsAPlanThatIsTooLargeUntilTheNextComes() {
    try (PlanCache cache = new PlanCache(FakePlan::new, 8, 100)) {
      cache.plan(10, 1);
      cache.plan(60, 2);
      assertThat(livePlans()).containsExactly(60);
      cache.plan(10, 1);
      assertThat(livePlans()).containsExactly(10);
    }
  }

  @Test
  void reusesItsBuffers() {
    AtomicInteger allocations = new AtomicInteger();
    duringAllocation = allocations::incrementAndGet;
    try (PlanCache cache = new PlanCache(FakePlan::new, 2, 1000)) {
      IntStream.range(0, 5).forEach(i -> run(cache.plan(4, 1)));
    }
    assertThat(allocations).hasValue(1);
  }

  @Test
  void aTransformThatIsUnderWayOutlivesCloseAndThenFrees() {
    PlanCache cache = new PlanCache(FakePlan::new, 2, 1000);
    duringExecution = cache::close;
    run(cache.plan(4, 1));
    assertThat(alive).isEmpty();
  }

  @Test
  void aFailedAllocationLeaksNothing() {
    duringAllocation =
        () -> {
          throw new IllegalStateException("No memory");
        };
    try (PlanCache cache = new PlanCache(FakePlan::new, 2, 1000)) {
      assertThatIllegalStateException().isThrownBy(() -> run(cache.plan(4, 1)));
    }
    assertThat(alive).isEmpty();
  }

  @Test
  void threadsCanEvictEachOthersPlans() {
    duringExecution = Thread::yield;
    try (PlanCache cache = new PlanCache(FakePlan::new, 2, 1000)) {
      List<FftPlan> plans = IntStream.range(1, 6).mapToObj(n -> cache.plan(n, 1)).toList();
      IntStream.range(0, 3000).parallel().forEach(i -> run(plans.get(i % plans.size())));
    }
    assertThat(alive).isEmpty();
  }

  @Property(seed = "3", tries = 100)
  void staysWithinItsBoundsAndEveryHandleKeepsWorking(
      @ForAll List<@IntRange(min = 1, max = 40) Integer> lengths) {
    try (PlanCache cache = new PlanCache(FakePlan::new, 4, 70)) {
      List<FftPlan> handles = new ArrayList<>();
      for (int length : lengths) {
        handles.add(cache.plan(length, 1));
        run(handles.get(length % handles.size()));
        assertThat(livePlans()).hasSizeBetween(1, 4);
        assertThat(livePlans().stream().mapToInt(n -> n).sum()).isLessThanOrEqualTo(70);
      }
    }
    assertThat(alive).isEmpty();
  }

  private List<Integer> livePlans() {
    return alive.stream()
        .filter(FakePlan.class::isInstance)
        .map(plan -> ((FakePlan) plan).length)
        .toList();
  }

  private static void run(FftPlan plan) {
    double[] data = new double[2 * plan.length() * plan.batch()];
    plan.forward(data, 0, new double[0]);
    assertThat(data[0]).isEqualTo(plan.length());
  }

  /** Its "transform" writes its length into the first value. */
  private final class FakePlan implements NativePlan {
    final int length;

    FakePlan(int length, int batch) {
      assertThat(batch).isPositive();
      this.length = length;
      planned.incrementAndGet();
      alive.add(this);
    }

    @Override
    public Buffers allocate() {
      duringAllocation.run();
      Buffers buffers = new FakeBuffers();
      alive.add(buffers);
      return buffers;
    }

    @Override
    public void close() {
      assertThat(alive.remove(this)).isTrue();
    }

    private final class FakeBuffers implements Buffers {
      private final AtomicInteger borrowers = new AtomicInteger();

      @Override
      public void write(double[] data, int offset, boolean exchangeParts) {
        assertThat(borrowers.incrementAndGet()).isOne();
      }

      @Override
      public void execute() {
        duringExecution.run();
        assertThat(alive.contains(this) && alive.contains(FakePlan.this)).isTrue();
      }

      @Override
      public void read(double[] data, int offset, boolean exchangeParts) {
        data[offset] = length;
        borrowers.decrementAndGet();
      }

      @Override
      public void close() {
        assertThat(alive.remove(this)).isTrue();
      }
    }
  }
}
