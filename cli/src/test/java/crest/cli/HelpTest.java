package crest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HelpTest {
  static Set<String> commands() {
    return Main.commandLine().getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theHelpHasExamplesThatTheCommandAccepts(String command) {
    Run help = Run.crest(command, "--help");
    assertThat(help.status()).isZero();
    List<String> examples =
        help.out().lines().dropWhile(line -> !line.equals("Examples:")).skip(1).toList();
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      String[] words = example.replaceAll("^  crest | >.*", "").split(" ", -1);
      var parsed = Main.commandLine().parseArgs(words);
      assertThat(parsed.subcommand().commandSpec().name()).isEqualTo(command);
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theOverviewAndTheCompletionNameEveryCommand(String command) {
    assertThat(Run.crest("--help").out()).contains("  " + command + " ");
    assertThat(Run.crest("completion").out()).contains("_picocli_crest_" + command);
  }
}
