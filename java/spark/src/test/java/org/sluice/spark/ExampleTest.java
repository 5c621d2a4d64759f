package org.sluice.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleTest {
  /** The script spark-submit starts this class. */
  @Test
  void theExampleRunsUnderSparkSubmit(@TempDir Path folder) throws Exception {
    String classPath = System.getProperty("java.class.path");
    String source =
        Path.of(System.getProperty("sluice.root"), "examples/spark/Regions.java").toString();
    String jar = folder.resolve("regions.jar").toString();
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "-proc:none",
                    "-cp",
                    classPath,
                    "-d",
                    folder.toString(),
                    source))
        .isZero();
    assertThat(
            ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar, "-C", folder.toString(), "Regions.class"))
        .isZero();

    Process submit =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local[2]",
                "--conf",
                "spark.ui.enabled=false",
                "--class",
                "Regions",
                jar,
                folder.resolve("plans").toString())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(submit.getInputStream().readAllBytes(), UTF_8)).contains("OPTIMAL");
    assertThat(submit.waitFor()).isZero();
    assertThat(folder.resolve("plans/15.txt")).isNotEmptyFile();
  }
}
