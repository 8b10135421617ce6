package io.github.cohtrack.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A standalone master and its workers, as processes on loopback. They know nothing of cohtrack. */
final class Cluster implements AutoCloseable {
  static final Path MODULE = Path.of(System.getProperty("basedir", ".")).toAbsolutePath();
  static final Path JOB_JAR = MODULE.resolve("target/cohtrack-spark-all.jar");

  /** These JVMs live for seconds, so the optimising compiler would only cost time. */
  private static final List<String> QUICK = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  private static final Pattern MASTER_URL = Pattern.compile("spark://127\\.0\\.0\\.1:[1-9][0-9]*");

  private final Path home;
  private final Map<String, Process> processes = new ConcurrentHashMap<>();
  private final Thread onExit = new Thread(this::stopAll);
  private String url;

  /** Workers start executors from the jars of a Spark home, so this lays one out. */
  Cluster(Path home) throws IOException {
    this.home = home;
    Files.createDirectories(home.resolve("jars"));
    Files.createDirectories(home.resolve("conf"));
    Files.createFile(home.resolve("RELEASE"));
    for (Path jar : Stream.of(sparkClasspath().split(File.pathSeparator)).map(Path::of).toList()) {
      Files.createSymbolicLink(home.resolve("jars").resolve(jar.getFileName()), jar);
    }
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  static String sparkClasspath() throws IOException {
    return Files.readString(MODULE.resolve("target/spark-classpath")).strip();
  }

  void startMaster() throws Exception {
    startDaemon("master", "org.apache.spark.deploy.master.Master");
    await("the master's address", () -> MASTER_URL.matcher(log("master")).find());
    url = MASTER_URL.matcher(log("master")).results().findFirst().orElseThrow().group();
  }

  void startWorker(String name) throws IOException {
    startDaemon(
        name,
        "org.apache.spark.deploy.worker.Worker",
        "--cores",
        "1",
        "--memory",
        "600m",
        "--work-dir",
        home.resolve(name).toString(),
        url);
  }

  /** Starts the class behind the spark-submit script, with the job's jar and no --class. */
  Process submit(String... jobArguments) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("org.apache.spark.deploy.SparkSubmit"));
    Stream.of(
            "spark.master=" + url,
            "spark.driver.host=127.0.0.1",
            "spark.driver.bindAddress=127.0.0.1",
            "spark.ui.enabled=false",
            "spark.executor.memory=600m",
            "spark.executor.extraJavaOptions=" + String.join(" ", QUICK),
            "spark.cores.max=2",
            "spark.scheduler.minRegisteredResourcesRatio=1",
            "spark.scheduler.maxRegisteredResourcesWaitingTime=120s",
            "spark.serializer=org.apache.spark.serializer.KryoSerializer")
        .forEach(setting -> arguments.addAll(List.of("--conf", setting)));
    arguments.add(JOB_JAR.toString());
    arguments.addAll(List.of(jobArguments));
    return start("driver", arguments);
  }

  /** The executor process that one of this cluster's workers has started. */
  ProcessHandle executorOf(String worker) {
    return processes
        .get(worker)
        .children()
        .filter(child -> child.info().command().orElse("").endsWith("java"))
        .findFirst()
        .orElseThrow();
  }

  String log(String name) throws IOException {
    return new String(Files.readAllBytes(home.resolve(name + ".log")), UTF_8);
  }

  /** Gives up as soon as a process has ended, and shows its log. */
  void await(String what, Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      for (Map.Entry<String, Process> process : processes.entrySet()) {
        if (!process.getValue().isAlive()) {
          throw new AssertionError("Ended before " + what + ":\n" + log(process.getKey()));
        }
      }
      Thread.sleep(20);
    }
  }

  @Override
  public void close() {
    stopAll();
    Runtime.getRuntime().removeShutdownHook(onExit);
  }

  /** The master goes first, so that nothing asks the workers for new executors. */
  private void stopAll() {
    Optional.ofNullable(processes.get("master"))
        .ifPresent(master -> master.destroyForcibly().onExit().join());
    for (Process process : processes.values()) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /** Master and workers always serve a status page; it too is bound to loopback. */
  private void startDaemon(String name, String main, String... own) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-Dspark.master.rest.enabled=false", main));
    arguments.addAll(List.of("--host", "127.0.0.1", "--port", "0", "--webui-port", "0"));
    arguments.addAll(List.of(own));
    start(name, arguments);
  }

  private Process start(String name, List<String> arguments) throws IOException {
    Path javaHome = Path.of(System.getProperty("java.home"));
    Path scratch = Files.createDirectories(home.resolve("scratch"));
    List<String> command = new ArrayList<>(List.of(javaHome.resolve("bin/java").toString()));
    command.addAll(QUICK);
    command.addAll(List.of("@" + MODULE.resolve("jvm.options"), "-Xmx600m"));
    command.addAll(List.of("-Djava.io.tmpdir=" + scratch, "-cp", home.resolve("jars") + "/*"));
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(home.resolve(name + ".log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                javaHome.toString(),
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "127.0.0.1",
                "SPARK_LOCAL_DIRS",
                scratch.toString()));
    Process process = builder.start();
    processes.put(name, process);
    return process;
  }
}
