package dev.lodestone.lab.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.classic.Algorithm;
import dev.lodestone.lab.race.Plan;
import dev.lodestone.lab.race.Race;
import dev.lodestone.lab.race.Text;
import dev.lodestone.lab.show.RaceReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Uses the page in headless Chromium, as a visitor would. */
class PageTest {
  private static final String MARKUP = "<b id=typed>\"&amp;</script>";

  private static ChromeDriver browser;
  private static LabServer server;

  @BeforeAll
  static void start() throws IOException {
    browser = Browser.start();
    server = new LabServer(0);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
    if (server != null) {
      server.close();
    }
  }

  /** A script's error shows here, and so does a request that the page's policy blocked. */
  @AfterEach
  void theConsoleIsClean() {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
        .filteredOn(entry -> !entry.getMessage().contains("status of 400"))
        .isEmpty();
  }

  private static void open(String state) {
    browser.get("about:blank");
    browser.get(server.address() + "#" + state);
    await(() -> !all("[aria-current=true]").isEmpty());
  }

  private static List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  private static WebElement one(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static void await(BooleanSupplier condition) {
    new WebDriverWait(browser, Duration.ofMinutes(2), Duration.ofMillis(50))
        .ignoring(WebDriverException.class)
        .until(driver -> condition.getAsBoolean());
  }

  private static void awaitText(String selector, String text) {
    await(() -> one(selector).getText().contains(text));
  }

  @Test
  void playingTheSsabsExampleReachesSevenAttemptsAndThirteenComparisons() {
    open("a=naive&p=A&t=A");
    new Select(one("#example")).selectByVisibleText("Sheik et al.: SSABS");
    awaitText("#lane-ssabs .story", "Ready.");
    new Select(one("#speed")).selectByVisibleText("Fast");
    one("#play").click();
    awaitText("#lane-ssabs .story", "Done.");
    assertThat(one("#lane-ssabs .attempts").getText()).isEqualTo("7");
    assertThat(one("#lane-ssabs .comparisons").getText()).isEqualTo("13");
    assertThat(all("#lane-ssabs .found"))
        .map(WebElement::getText)
        .containsExactly("K", "A", "P", "R", "K", "Q", "L");
  }

  @Test
  void keysStepBothWaysAndTheAddressRestoresTheStep() {
    open("a=2block&p=CABAB&t=ABCCABACABABCBCABAB");
    awaitText(".story", "Ready.");
    one("body").sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_LEFT);
    await(() -> browser.getCurrentUrl().endsWith("step=2"));
    browser.navigate().refresh();
    awaitText(".story", "Shift 1. State 0 reads A");
    assertThat(one(".used").getText()).isEqualTo("1,1,4");
    assertThat(one(".marks .unequal").getText()).startsWith("≠");
  }

  @Test
  void everyAlgorithmReplaysToItsTotalsInANarrowWindow() {
    browser.manage().window().setSize(new Dimension(400, 800));
    open(
        "p=CABAB&t=ABCCABAC+ABABCBCABAB&a="
            + String.join(",", Algorithm.all().stream().map(Algorithm::id).toList()));
    await(() -> all(".lane").size() == 24);
    browser.executeScript("for (let i = 0; i < 100; i++) document.getElementById('next').click()");
    assertThat(all(".story"))
        .map(WebElement::getText)
        .allMatch(story -> story.endsWith("1 match at 15."));
    assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
    browser.manage().window().setSize(new Dimension(1280, 900));
  }

  @Test
  void typedMarkupStaysTextAndARefusalIsShown() {
    open("a=horspool&p=&t=");
    awaitText("#step-error", "must be from 1 to 100");
    one("#text").sendKeys(MARKUP);
    one("#pattern").sendKeys("<b");
    await(() -> all(".text .cell").size() == MARKUP.length() && all(".pattern .cell").size() == 2);
    one("#last").click();
    awaitText(".story", "1 match at 0");
    assertThat(all("#typed")).isEmpty();
  }

  @Test
  void aRaceCanBeCancelledAndAnUploadedFileRaced(@TempDir Path directory) throws IOException {
    open("view=race&a=naive&alphabet=1&size=16000000&lengths=4096");
    one("#start").click();
    await(() -> !ProcessHandle.current().children().allMatch(PageTest::isNotJava));
    one("#cancel").click();
    awaitText("#race-status", "Cancelled.");
    await(() -> ProcessHandle.current().children().allMatch(PageTest::isNotJava));

    open("view=race&a=kmp&source=file&lengths=4,8&runs=2");
    one("[name=file]")
        .sendKeys(Files.writeString(directory.resolve("a&b.txt"), MARKUP.repeat(9)).toString());
    one("[name=patterns]").sendKeys(MARKUP);
    one("#start").click();
    awaitText("#race-status", "Finished.");
    assertThat(one("#results").getText())
        .contains("a&b.txt", MARKUP + " (matches: 9)", "m = 8", "indexOf");
    assertThat(all("#results .uplot")).hasSize(2);
    assertThat(all("#downloads a")).hasSize(3);
    assertThat(all("#typed")).isEmpty();
  }

  private static boolean isNotJava(ProcessHandle process) {
    return !process.info().command().orElse("").endsWith("java");
  }

  @Test
  void aReportDrawsItsPlotFromOneFile(@TempDir Path directory) throws IOException {
    Plan plan = new Plan(List.of("kmp"), "kmp", List.of(MARKUP), List.of(), 2, 1);
    Race race = plan.on(Text.of(MARKUP, Text.random(4, 100, 1).bytes()));
    race.run();
    browser.get(
        Files.writeString(directory.resolve("race.html"), new RaceReport(plan, race).html())
            .toUri()
            .toString());
    assertThat(one("h1").getText()).isEqualTo("A race on " + MARKUP);
    assertThat(all(".uplot")).hasSize(1);
    assertThat(all("#typed")).isEmpty();
  }
}
