package dev.lodestone.seq;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.pattern.SettingsException;
import dev.lodestone.seq.search.SearchOption;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rewords messages for users of the library. A message is written once, for the command, as {@code
 * problem; remedy}, and only its remedy names options. Here each becomes the builder's method:
 * {@code use -t protein} turns into {@code use seqType(SeqType.PROTEIN)}.
 */
final class JavaWording {
  /** A flag, and after it what may be its value. */
  private static final Pattern FLAG =
      Pattern.compile(
          "(?<=^|[ (])(?:(?:-\\w/)?--(?<name>[a-z][a-z0-9-]*)|-(?<letter>[a-zA-Z])(?![\\w-]))"
              + "(?: (?<value>'[^']*'|-?\\d+:-?\\d+|\\d+(?:,\\d+)*\\b|[A-Z]{2,}\\b|dna|rna|protein))?");

  private JavaWording() {}

  static IOException of(IOException failure) {
    if (!(failure instanceof InputException input)) {
      return failure;
    }
    String remedy = remedy(input.remedy());
    return remedy.equals(input.remedy())
        ? failure
        : inPlaceOf(
            failure, new InputException(input.file(), input.line(), input.problem(), remedy));
  }

  static IllegalArgumentException of(SettingsException failure) {
    String original = String.valueOf(failure.getMessage());
    // One that is about an option from its first word holds no text of the user's.
    String message = original.startsWith("-") ? remedy(original) : message(original);
    return inPlaceOf(failure, new IllegalArgumentException(message));
  }

  /** Passes reworded warnings to the listener, or with none to the system's log. */
  static Warnings warningsTo(@Nullable Consumer<String> listener) {
    if (listener != null) {
      return warning -> listener.accept(message(warning));
    }
    return warning ->
        System.getLogger("dev.lodestone.seq").log(System.Logger.Level.WARNING, message(warning));
  }

  /** The original is not made the cause, as a stack trace would then show its flags after all. */
  private static <T extends Exception> T inPlaceOf(Exception original, T reworded) {
    reworded.setStackTrace(original.getStackTrace());
    return reworded;
  }

  private static String message(String message) {
    int at = message.lastIndexOf("; ") + 1;
    return at == 0 ? message : message.substring(0, at) + remedy(message.substring(at));
  }

  private static String remedy(String remedy) {
    Matcher flag = FLAG.matcher(remedy);
    StringBuilder reworded = new StringBuilder();
    while (flag.find()) {
      String call = call(flag.group("name"), flag.group("letter"), flag.group("value"));
      flag.appendReplacement(
          reworded, Matcher.quoteReplacement(call == null ? flag.group() : call));
    }
    return flag.appendTail(reworded).toString();
  }

  /** Null if the flag is another program's. */
  private static @Nullable String call(
      @Nullable String name, @Nullable String letter, @Nullable String value) {
    if ("algorithm".equals(name)) {
      return "algorithm";
    }
    for (SearchOption option : SearchOption.values()) {
      if (option.longName.equals(name) || option.letter.equals(letter)) {
        if (option.isFlag()) {
          return option.method + "(true)" + (value == null ? "" : " " + value);
        }
        return value == null ? option.method : option.method + "(" + argument(option, value) + ")";
      }
    }
    return null;
  }

  private static String argument(SearchOption option, String value) {
    if (option == SearchOption.SEQ_TYPE) {
      return "SeqType." + value.toUpperCase(Locale.ROOT);
    }
    if (value.equals(option.valueName)) {
      return value.toLowerCase(Locale.ROOT);
    }
    if (List.of("K", "N", "A:B").contains(option.valueName)) {
      return value.replace(",", "").replace(":", ", ");
    }
    return "\"" + (value.startsWith("'") ? value.substring(1, value.length() - 1) : value) + "\"";
  }
}
