package io.github.cohtrack.spark.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;

/** Runs lists of tasks on the executors. */
final class Stages implements AutoCloseable {
  private static final String DESCRIPTION = "spark.job.description";

  private final JavaSparkContext context;
  private final Broadcast<SerializableConfiguration> conf;

  /** Work for an executor. Running it twice, even at the same time, does no harm. */
  interface Task<T extends Serializable> extends Serializable {
    T run(Configuration conf) throws IOException;

    boolean isWorthRetrying(T outcome);
  }

  Stages(SparkSession spark) {
    context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    conf = context.broadcast(new SerializableConfiguration(context.hadoopConfiguration()));
  }

  Configuration hadoop() {
    return context.hadoopConfiguration();
  }

  int cores() {
    return context.defaultParallelism();
  }

  /** The outcomes, in the tasks' order. A task that met a passing fault gets a second try. */
  <T extends Serializable> List<T> run(
      String title, List<? extends Task<T>> tasks, int partitions) {
    List<T> outcomes = runOnce(title, tasks, partitions);
    List<Integer> again =
        IntStream.range(0, tasks.size())
            .filter(i -> tasks.get(i).isWorthRetrying(outcomes.get(i)))
            .boxed()
            .toList();
    List<Task<T>> retried = again.stream().<Task<T>>map(tasks::get).toList();
    List<T> second = runOnce(title + " again", retried, partitions);
    for (int i = 0; i < again.size(); i++) {
      outcomes.set(again.get(i), second.get(i));
    }
    return outcomes;
  }

  /**
   * Tasks and outcomes travel as bytes, because Kryo, which a cluster may use, fails on records.
   */
  @SuppressWarnings("unchecked") // Each outcome is what a Task<T> returned.
  private <T extends Serializable> List<T> runOnce(
      String title, List<? extends Task<T>> tasks, int partitions) {
    List<T> outcomes = new ArrayList<>();
    if (tasks.isEmpty()) {
      return outcomes;
    }
    Broadcast<SerializableConfiguration> shared = conf;
    List<byte[]> packed = tasks.stream().map(Stages::pack).toList();
    String callers = context.getLocalProperty(DESCRIPTION);
    context.setLocalProperty(DESCRIPTION, "cohtrack: " + title);
    try {
      context
          .parallelize(packed, Math.min(partitions, packed.size()))
          .map(task -> pack(((Task<?>) unpack(task)).run(shared.value().value())))
          .collect()
          .forEach(outcome -> outcomes.add((T) unpack(outcome)));
    } catch (Exception e) { // Scala throws SparkException without declaring it.
      if (e.getCause() instanceof OutputFolder.WriteException unwritable) {
        throw unwritable;
      }
      throw e;
    } finally {
      context.setLocalProperty(DESCRIPTION, callers);
    }
    return outcomes;
  }

  @Override
  public void close() {
    if (!context.sc().isStopped()) {
      conf.unpersist(false);
    }
  }

  private static byte[] pack(Serializable value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static Object unpack(byte[] bytes) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("Driver and executors must run the same cohtrack jar.", e);
    }
  }
}
