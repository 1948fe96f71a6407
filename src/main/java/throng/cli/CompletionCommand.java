package throng.cli;

import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import throng.engine.Models;
import throng.experiment.Figures;
import throng.experiment.Fits;
import throng.experiment.Scenarios;

@Command(
    name = "completion",
    description = {
      "Prints a script that lets Tab complete commands, options, models and parameters.",
      "In bash or zsh: source <(throng completion)"
    })
final class CompletionCommand extends Subcommand {
  /** Picocli's function knows commands and options; this one adds what depends on the model. */
  private static final String SCRIPT =
      """

      _throng() {
        local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} words=
        if [[ $word == -* || ($before == -* && $before != --vary) || $COMP_CWORD -lt 2 ]]; then
          _complete_throng "$@"
          return
        fi
        COMPREPLY=()
        if [[ $word == *=* || $before == = ]]; then
          return
        fi
        case ${COMP_WORDS[1]}:$COMP_CWORD in
          reproduce:*) words="%s" ;;
          run:2 | check:2 | console:2 | describe:2) words="%s" ;;
          sweep:2) words="%s" ;;
          fit:2) words="%s" ;;
          run:* | check:* | console:* | sweep:* | fit:*)
            compopt -o nospace 2>/dev/null
            case ${COMP_WORDS[2]%%%%/*} in
      %s
            esac
            ;;
        esac
        COMPREPLY=($(compgen -W "$words" -- "$word"))
      }
      complete -F _throng -o default throng ./throng
      """;

  @Override
  void execute() {
    String runs =
        eachModel(
            model -> Stream.concat(Stream.of(model), Scenarios.readyFor(model).stream()), " ");
    String sweeps = eachModel(model -> Scenarios.readySweepsFor(model).stream(), " ");
    String fits = eachModel(model -> Fits.readyFor(model).stream(), " ");
    String parameters =
        eachModel(
            model -> Stream.of("        " + model + ") words=\"" + parametersOf(model) + "\" ;;"),
            "\n");
    out().print(AutoComplete.bash("throng", spec().root().commandLine()));
    out()
        .print(
            SCRIPT.formatted(
                String.join(" ", Figures.names()),
                runs,
                runs + " " + sweeps,
                runs + " " + fits,
                parameters));
  }

  private static String eachModel(Function<String, Stream<String>> words, String separator) {
    return Models.names().stream().flatMap(words).collect(Collectors.joining(separator));
  }

  private static String parametersOf(String model) {
    return Models.create(model, 0).parameters().stream()
        .map(parameter -> parameter.name() + "=")
        .collect(Collectors.joining(" "));
  }
}
