package io.lexenum.benchmarks;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.benchmarks.FreshJvm.Entrant;
import io.lexenum.benchmarks.drivers.Input;
import io.lexenum.benchmarks.report.Results.Cell;
import io.lexenum.benchmarks.report.Results.Table;
import io.lexenum.benchmarks.workloads.Workload;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FreshJvmTest {
  /** Lexenum on JSON, expected to give the reference's checksum plus an error. */
  private record Json(int error) implements FreshJvm.Lexers {
    @Override
    public int lastTokenEnd(String text, int index) throws Exception {
      return Reference.lastTokenEnd("Json", text, index);
    }

    @Override
    public List<Entrant> on(Input input) throws Exception {
      Contender lexer = Contender.LEXENUM;
      long sum = Reference.checksum(Scenario.COLD, lexer, new Workload("", "Json", List.of(input)));
      return List.of(
          new Entrant(lexer.label, lexer.driverClass(Scenario.COLD, "Json"), sum + error));
    }
  }

  @Test
  void filesAreRepeatedAndCutAfterAToken() throws Exception {
    assertThat(FreshJvm.join(List.of("[1,\"abc\"]", "2"), 18, new Json(0)))
        .isEqualTo("[1,\"abc\"]\n2\n[1,");
  }

  @Test
  void aProcessMustGiveTheChecksum() throws Exception {
    FreshJvm jvm = new FreshJvm();
    jvm.runs = 1;
    jvm.sizes = List.of(1);
    List<String> files = List.of("[1, \"é\"]");
    assertThat(jvm.measure("JSON", files, new Json(0), List.of()).cells()).hasSize(1);
    assertThrows(
        IllegalStateException.class, () -> jvm.measure("JSON", files, new Json(1), List.of()));
  }

  @Test
  void lessTimeIsAHigherRatio(@TempDir Path out) throws Exception {
    List<Cell> cells =
        List.of(
            Cell.of(Table.OURS, "1 MB", List.of(9.0, 10.0, 90.0)),
            Cell.of("JFlex", "1 MB", List.of(25.0)));
    Table table = new Table("COLD", "a & b", Table.ONE_PASS, cells);
    ResultFiles.write("", List.of(), List.of(), List.of(table), out);
    Path json = out.resolve("results.json");
    ResultFiles.redraw(List.of(json, json), out);
    assertThat(Files.readAllLines(out.resolve("results.md")))
        .containsAtLeast("| Times as fast as JFlex | 2.5 |", "| Times as fast as JFlex | 2.5 |");
    var chart =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(out.resolve("fresh-jvm.svg").toFile());
    assertThat(chart.getDocumentElement().getTextContent()).contains("2.5×");
  }
}
