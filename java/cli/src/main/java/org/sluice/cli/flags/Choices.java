package org.sluice.cli.flags;

import java.util.Arrays;
import java.util.List;
import org.sluice.io.json.JsonText;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;

/** The words of an argument whose type is an enum: its constants, as in {@code frank-wolfe}. */
public final class Choices {
  /** A word that is none of the choices. picocli adds which argument it was given to. */
  public static final class Unknown extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Unknown(List<String> words, String given) {
      super("must be one of " + String.join(", ", words) + ", but is " + given);
    }
  }

  private Choices() {}

  static String word(Enum<?> constant) {
    return JsonText.word(constant).replace('_', '-');
  }

  /** The words of a type, in order. There are none unless it is an enum. */
  public static List<String> of(Class<?> type) {
    return type.isEnum()
        ? Arrays.stream(type.getEnumConstants()).map(each -> word((Enum<?>) each)).toList()
        : List.of();
  }

  /** The words of an argument, or of each item if it is a list. */
  public static List<String> of(ArgSpec argument) {
    return of(argument.auxiliaryTypes()[0]);
  }

  /** Makes a command take these words, in any case, for each of its arguments that has some. */
  public static void teach(CommandLine command) {
    for (ArgSpec argument : command.getCommandSpec().args()) {
      teach(command, argument.auxiliaryTypes()[0]);
    }
  }

  private static <T> void teach(CommandLine command, Class<T> type) {
    if (type.isEnum()) {
      command.registerConverter(type, given -> constant(type, given));
    }
  }

  private static <T> T constant(Class<T> type, String given) {
    for (T constant : type.getEnumConstants()) {
      if (word((Enum<?>) constant).equalsIgnoreCase(given)) {
        return constant;
      }
    }
    throw new Unknown(of(type), given);
  }
}
