package dev.lodestone.seq.find.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.seq.pattern.SettingsException;
import dev.lodestone.seq.report.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegexSyntaxTest {
  private static List<String> hits(String options, String residues) throws Exception {
    Run run = new Run(("use-regexp only-positive-strand pattern=" + options).split(" ", -1));
    return run.hits(">s\n" + residues).stream().map(hit -> hit.substring(4)).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          AU+                     ; CAtUC    ; 2 AtU
          A[^U]                   ; ATAUAC   ; 5 AC
          A[^T]                   ; ATAUAC   ; 5 AC
          A[S-T]                  ; AUAC     ; 1 AU
          A[T-]C                  ; AUCA-C   ; 1 AUC,4 A-C
          A[G-T-Z]                ; AUAW     ; 1 AU
          A\\x55\\125\\x{55}      ; ATTT     ; 1 ATTT
          \\QAU*\\E               ; AT*AT    ; 1 AT*
          (?U)AC+                 ; ACC      ; 1 AC
          (?P<TU>A)[[:upper:]]\\pL ; ACG     ; 1 ACG
          A(?-i:c)                ; ACac     ; 3 ac
          At case-sensitive       ; AUAu     ; 3 Au
          ANR                     ; ACGANR   ; 4 ANR
          A|AC                    ; AC       ; 1 A
          C*                      ; ACCA     ; 2 CC
          ^AC                     ; ACAC     ; 1 AC
          ^AC region=3:6          ; ACACAC   ; 3 AC
          AA non-greedy           ; AAAAA    ; 1 AA,3 AA
          EU seq-type=protein     ; ETEU     ; 3 EU
          E[H-K] il               ; ELEIEM   ; 1 EL,3 EI
          E[^L] il                ; ELEIEM   ; 5 EM
          """)
  void findsWhatTheSyntaxSays(String options, String residues, String hits) throws Exception {
    assertThat(hits(options, residues)).containsExactly(hits.split(",", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (AC)\\1                     ; back-reference
          A(?=C)                      ; look-around
          (?<!C)A                     ; look-around
          (AC                         ; missing closing )
          AC)                         ; RE2 syntax
          A[C                         ; missing closing ]
          A\\                         ; RE2 syntax
          (?                          ; RE2 syntax
          A++                         ; RE2 syntax
          A{1001}                     ; within 1,000
          A{,3}                       ; begins no repeat
          N{P}                        ; begins no repeat
          A{                          ; begins no repeat
          ((A{1000}){1000}){1000}     ; too large
          A{1000}(?i){1000}(?i){1000} ; too large
          [A-\\x{1c80}]               ; beyond ASCII
          PEPTIDE                     ; no nucleotide code
          ^A circular                 ; -c/--circular
          AT merge-palindromes        ; --merge-palindromes
          """)
  void refusesWhatItCannotSearch(String options, String cause) {
    assertThatThrownBy(() -> hits(options, "ACGT"))
        .isInstanceOf(SettingsException.class)
        .hasMessageContainingAll(cause, "; ");
  }

  @Test
  void theLargestExpressionsCompileOrAreRefused() throws Exception {
    assertThat(hits("C" + "A{0,1000}".repeat(19) + "G", "CAAG")).containsExactly("1 CAAG");
    assertThatThrownBy(() -> hits("(".repeat(5000) + "A" + ")".repeat(5000), "A"))
        .hasMessageContaining("too large");
  }
}
