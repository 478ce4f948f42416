package dev.lodestone.lab.papers;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.lab.papers.Claim.Verdict;
import dev.lodestone.lab.race.Race;
import dev.lodestone.lab.race.Sample;
import dev.lodestone.lab.race.Text;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only verdicts on counts are asserted: those on times are the machine's to give. */
class PapersTest {
  private static final Setup QUICK = new Setup(Map.of(), true, 1, 1);

  private static List<Claim> claims(Paper paper) throws IOException {
    Experiment experiment = paper.plan(QUICK);
    for (Race race : experiment.races()) {
      race.run();
    }
    assertThat(new Findings(QUICK, List.of(experiment)).html())
        .contains(
            paper.authors,
            "data-chart",
            "measured (printed",
            "&quot;name&quot;:&quot;lodestone&quot;")
        .doesNotContain("<script src", "<link");
    return experiment.claims();
  }

  private static void assertVerdict(List<Claim> claims, Verdict verdict, String... statements) {
    for (String statement : statements) {
      assertThat(claims)
          .filteredOn(claim -> claim.statement().contains(statement))
          .singleElement()
          .matches(claim -> claim.verdict() == verdict, verdict.words);
    }
  }

  @Test
  void sheik() throws IOException {
    assertVerdict(claims(Paper.SHEIK), Verdict.HOLDS, "as many attempts");
  }

  @Test
  void lin() throws IOException {
    List<Claim> claims = claims(Paper.LIN);
    assertVerdict(claims, Verdict.HOLDS, "printed E. coli counts", "as the table does");
    assertVerdict(claims, Verdict.FAILS, "printed Bible counts");
  }

  @Test
  void sustik() throws IOException {
    List<Claim> claims = claims(Paper.SUSTIK);
    assertVerdict(
        claims,
        Verdict.HOLDS,
        "at most once",
        "keeps growing",
        "printed shifts of 2block",
        "printed state counts");
  }

  @Test
  void mansi() throws IOException {
    assertVerdict(claims(Paper.MANSI), Verdict.HOLDS, "fewer comparisons", "exactly naive's work");
  }

  @Test
  void chandraseta() throws IOException {
    List<Claim> claims = claims(Paper.CHANDRASETA);
    assertVerdict(
        claims,
        Verdict.HOLDS,
        "about 7 times",
        "bmhsp and bmhs0 compare as much",
        "bmhst compares more");
    assertVerdict(claims, Verdict.FAILS, "nearly 20% less");
  }

  /** The windows are 0, 4, 5, 9 and 12; from the left, 5 takes eight tests and 9 takes one. */
  @Test
  void tableCountingLeavesOutAFirstTestThatSucceeds() {
    Text text = Text.of("", "GCATCGCAGTCAGTATACAGTAC".getBytes(US_ASCII));
    assertThat(LinCounts.count("fqs", "GCAGTCAG".getBytes(US_ASCII), text))
        .isEqualTo(new LinCounts.Work(5, 14, 12));
  }

  @ParameterizedTest
  @CsvSource({
    "1 1 1,HOLDS,HOLDS",
    "1 1 0,INCONCLUSIVE,HOLDS",
    "1 1 -1,FAILS,HOLDS",
    "1 0 -1,FAILS,INCONCLUSIVE",
    "1 -1,FAILS,FAILS",
    "0 0,INCONCLUSIVE,INCONCLUSIVE"
  })
  void casesDecideTheVerdict(String supports, Verdict always, Verdict mostly) {
    List<Case> cases =
        Arrays.stream(supports.split(" "))
            .map(each -> new Case(Integer.parseInt(each), 0, each))
            .toList();
    assertThat(Claim.always("", cases.stream()).verdict()).isEqualTo(always);
    assertThat(Claim.mostly("", cases.stream()).verdict()).isEqualTo(mostly);
  }

  @Test
  void aClaimWithNoCaseIsInconclusive() {
    assertThat(Claim.always("", Stream.empty()).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @ParameterizedTest
  @CsvSource({"0.8,1,1", "0.92,1,0", "0.98,0,-1", "1.2,-1,-1"})
  void aTimeMustDifferByTheMargin(double share, int faster, int atMostNineTenths) {
    Sample rival = new Sample(100, 101, 102, 103);
    assertThat(Case.faster("a", rival.times(share), "b", rival).support()).isEqualTo(faster);
    assertThat(Case.atMost(0.9, "a", rival.times(share), "b", rival).support())
        .isEqualTo(atMostNineTenths);
  }
}
