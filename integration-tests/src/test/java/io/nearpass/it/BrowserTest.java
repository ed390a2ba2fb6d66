package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.nearpass.it.fixture.estimator.ConstantEstimator;
import io.nearpass.it.support.Eventually;
import io.nearpass.it.support.Examples;
import io.nearpass.it.support.Server;
import io.nearpass.it.support.Shell;
import io.nearpass.it.support.TestBundle;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The console and a report in headless Chromium. */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class BrowserTest {
    private static final String NAME = "<img src=x></script>{{data}}";

    @TempDir
    private Path home;

    private ChromeDriver browser;

    @BeforeEach
    void open() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1400,1600")
                .setExperimentalOption("prefs", Map.of("download.default_directory", home.toString()));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(60));
    }

    private static File onPath(String program) {
        Optional<File> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
        assumeTrue(found.isPresent() || "true".equals(System.getenv("CI")), program + " is not on the PATH");
        return found.orElseThrow(() -> new AssertionError(program + " is not on the PATH"));
    }

    @AfterEach
    void close() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void anOperatorUploadsReadsPicksABurnAndSwapsTheEstimator() throws Exception {
        try (Server server = Server.start(new Shell(home))) {
            browser.get(server.root().toString());
            find("//button[.='Load the demo data']");
            find("//input[@type='file']")
                    .sendKeys(Files.writeString(home.resolve("a.cdm"), Examples.message(7, "EXAMPLE DEB", NAME))
                            .toString());
            find("//td/a").sendKeys(Keys.ENTER);
            showsTheEvent();

            find("(//*[contains(@class, 'cell')])[15]").click();
            find("//h3[starts-with(., 'This burn')]");
            String burn = find("//dt[.='In-track']/../dd").getText();
            find("//button[.='Download OPM']").click();
            Eventually.holds(() -> assertThat(home.resolve("burn.opm"))
                    .exists()
                    .content()
                    .contains("MAN_DV_2", "in-track " + burn.substring(1, 7)));
            find("(//*[contains(@class, 'cell')])[15]").click();
            browser.switchTo().activeElement().sendKeys(Keys.ARROW_DOWN);
            browser.switchTo().activeElement().sendKeys(Keys.ENTER);
            find("//h3[starts-with(., 'This burn')]/..//dt[.='In-track']/../dd[.!='" + burn + "']");

            find("//nav/a[.='Providers']").click();
            find("//strong[.='disc']");
            TestBundle.estimator("1.2.3", "0.25").writeTo(home.resolve("deploy/constant.jar"));
            Files.writeString(
                    home.resolve("deploy/" + ConstantEstimator.class.getName() + ".cfg"), "service.ranking = -1000");
            find("//button[@aria-label='Make constant the default estimator']").click();
            find("//tr[td/strong='constant'][td/span='default'][td='1.2.3']");
            find("//button[.='Assess all events again']").click();
            find("//span[.='done']");
            find("//nav/a[.='Events']").click();
            find("//tr[td='2.50e-1'][td='constant']");
            assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
        }
    }

    @Test
    void theTokenOpensTheDemoWithItsHistoryAndAScreening() throws Exception {
        try (Server server = Server.start(new Shell(home).with("NEARPASS_TOKEN", "the-token-of-this-test"))) {
            browser.get(server.root().toString());
            find("//input[@name='token']").sendKeys("the-token-of-this-test", Keys.ENTER);
            find("//button[.='Load the demo data']").click();
            assertThat(find("//tbody/tr[1]").getText()).contains("RED", "rising");
            browser.get(server.root() + "#/objects/999000001");
            find("//p[contains(., 'and 4 manoeuvres')]");
            find("//nav/a[.='Screenings']").click();
            find("//button[.='Screen']").click();
            find("//tr[td/span='done']//a").click();
            find("//td/a[starts-with(., 'DEMO OBJECT')]");
            find("//nav/a[.='Events']").click();
            find("//button[.='Remove the demo data']").click();
            assertThat(find("//div[@class='empty']").getText()).contains("no events yet");
        }
    }

    @Test
    void aReportShowsTheSameAndLoadsNothing() throws Exception {
        Files.writeString(home.resolve("a.cdm"), Examples.message(7, "EXAMPLE DEB", NAME));
        Shell.Result report = new Shell(home).run("report a.cdm");
        browser.get(Files.writeString(home.resolve("report.html"), report.out())
                .toUri()
                .toString());
        showsTheEvent();
        assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    }

    private void showsTheEvent() {
        assertThat(find("//span[@class='pc']").getText()).isEqualTo(Examples.PC.replace("e-0", "e-"));
        assertThat(find("//h1").getText()).contains(NAME);
        for (String plot : List.of(
                "Encounter plane",
                "Pc by message",
                "Miss by message",
                "Pc rate",
                "Pc against",
                "Confidence",
                "Pc after")) {
            assertThat(find("//*[starts-with(@aria-label, '" + plot + "')]").getDomProperty("innerHTML"))
                    .as(plot)
                    .doesNotContain("NaN");
        }
        find("//tr[td='monte-carlo']");
        assertThat(browser.executeScript("return document.querySelectorAll('.sigma, .body, img').length"))
                .isEqualTo(4L);
    }

    /** Waits for an element, and fails if it does not come. */
    private WebElement find(String xpath) {
        return browser.findElement(By.xpath(xpath));
    }
}
