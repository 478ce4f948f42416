package dev.lodestone.seq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lodestone.seq.search.SearchOption;
import java.lang.reflect.Method;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class BuilderOptionsTest {
  @ParameterizedTest
  @EnumSource(SearchOption.class)
  void everyOptionNamesAMethod(SearchOption option) {
    assertThat(SequenceSearch.Builder.class.getMethods())
        .extracting(Method::getName)
        .contains(option.method);
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        mistake("leave out maxMismatches or maxEdits", it -> one(it).maxMismatches(1).maxEdits(1)),
        mistake("leave out regexp(true) or pam5", it -> one(it).regexp(true).pam5("TTTV")),
        mistake("leave out region or circular(true)", it -> one(it).region(1, 9).circular(true)),
        mistake("use region(1, 12)", it -> one(it).region(0, 9)),
        mistake("add regexp(true), or leave out maxLength", it -> one(it).maxLength(9)),
        mistake("trimPrimers(true) needs primer pairs", it -> one(it).trimPrimers(true)),
        mistake("leave out pattern", it -> one(pair(it))),
        mistake("give both forwardPrimer and reversePrimer", it -> it.forwardPrimer("GATC")),
        mistake("no primers given", it -> it.amplicon(true)),
        mistake("pam does not apply to an amplicon", it -> pair(it).pam("NGG")),
        mistake("lower minLength or raise maxLength", it -> pair(it).minLength(9).maxLength(8)),
        mistake("circular(true)", it -> it.pattern("<GATC").circular(true)),
        mistake("maxEdits", it -> it.pattern("GAT-N(1,3)-TACA").maxEdits(1)),
        mistake("maxLength", it -> it.pattern("A+").regexp(true).maxLength(2)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("mistakes")
  void errorsNameMethodsAndNoFlags(String part, UnaryOperator<SequenceSearch.Builder> options) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> options.apply(SequenceSearch.builder()).build().hitsIn("s", "GAAAAC"))
        .withMessageContaining(part)
        .extracting(Throwable::getMessage, InstanceOfAssertFactories.STRING)
        .doesNotContainPattern("(^| )-{1,2}[a-zA-Z]");
  }

  private static Arguments mistake(String part, UnaryOperator<SequenceSearch.Builder> options) {
    return Arguments.of(part, options);
  }

  private static SequenceSearch.Builder one(SequenceSearch.Builder builder) {
    return builder.pattern("GATTACA");
  }

  private static SequenceSearch.Builder pair(SequenceSearch.Builder builder) {
    return builder.primerPair("p", "GATTACA", "CCTGTTG");
  }
}
