package io.flextwin.app.dashboards;

import static io.flextwin.app.dashboards.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.flextwin.app.testing.DescribedApi;
import io.flextwin.app.testing.ServedTwin;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The page in a real browser, on one real twin in which each test has its own network. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PageIT {
    private static final String CONNECTIONS = "#summary div:first-child dd";

    @TempDir
    static Path folder;

    private static Browser page;
    private static ServedTwin twin;
    private static DescribedApi api;

    /** Signing in is the way to every test, and only now is the twin empty. */
    @BeforeAll
    static void signInToAnEmptyTwin() throws Exception {
        page = new Browser(folder.resolve("profile"));
        twin = new ServedTwin(folder);
        api = twin.api();
        page.open(twin.url().toString());
        page.type("#token", "a wrong token" + Keys.ENTER);
        page.awaitText("#token-refused", "refused");
        page.type("#token", ServedTwin.TOKEN + Keys.ENTER);
        page.awaitText("#empty", "no network yet");
        assertThat(page.console()).isNotEmpty().allMatch(line -> line.contains("401"));
    }

    @AfterEach
    void theConsoleHasNoError() {
        assertThat(page.console()).isEmpty();
    }

    @AfterAll
    static void stop() {
        // Either is null if the start failed or was skipped.
        Optional.ofNullable(twin).ifPresent(ServedTwin::close);
        Optional.ofNullable(page).ifPresent(Browser::close);
    }

    @Test
    void aConnectionIsSetUpShownAndTornDown() throws Exception {
        openTriangle("setup", "A", "B", "C");
        int empty = page.picture("#spectrum");
        page.click("#open-setup");
        page.choose("#destination", "A");
        page.click("#setup .primary");
        page.awaitText("#setup .error", "both 'A'");
        assertThat(page.console()).singleElement().asString().contains("400");
        page.choose("#destination", "C");
        page.type("#size", "8" + Keys.ENTER);
        page.awaitText("#notice", "established");
        page.awaitText("#connection-facts", "A → B → C", "slots 0–7");
        String id = page.find("#connection").getDomProperty("value");
        assertThat(api.get("/api/networks/setup/connections", 200).findValuesAsText("id"))
                .containsExactly(id);

        page.find("#spectrum").sendKeys(Keys.ESCAPE);
        assertThat(page.all("#map .link.on-route")).isEmpty();
        assertThat(page.picture("#spectrum")).isNotEqualTo(empty);
        page.point("#spectrum", 300, 28).perform();
        page.awaitText("#tooltip", id, "A → B → C", "200 km");
        assertThat(page.all("#map .link.on-route")).hasSize(2);

        page.point("#spectrum", 300, 28).click().perform();
        page.click("#open-history");
        page.awaitText("#history", "day 1");
        page.press(Keys.ESCAPE);
        page.click("#teardown");
        eventually(() -> assertThat(page.text(CONNECTIONS)).isEqualTo("0"));
        assertThat(page.picture("#spectrum")).isEqualTo(empty);
    }

    @Test
    void aCutShowsUntilItIsRepaired() throws Exception {
        openTriangle("cut", "A", "B", "C");
        page.choose("#link", "B – C");
        int whole = page.picture("#spectrum");
        page.click("#cut");
        page.awaitText("#notice", "Cut of B – C: applied");
        page.awaitText("#link-facts", "cut");
        assertThat(page.all("#map .link.down"))
                .containsExactly(page.all("#map .link").get(1));
        assertThat(page.picture("#spectrum")).isNotEqualTo(whole);
        assertThat(api.get("/api/networks/cut", 200).get("downLinks")).hasToString("[1]");

        page.awaitText("#cut", "Repair");
        page.click("#cut");
        eventually(() -> assertThat(page.all("#map .link.down")).isEmpty());
        assertThat(page.picture("#spectrum")).isEqualTo(whole);
    }

    @Test
    void theSliderGoesBackAndAPlanIsSteppedThrough() throws Exception {
        twin.produce("busy", "--topology nsfnet --slots 80 --load 90 --requests 900 --seed 1 --defrag df-at-ar");
        open("busy");
        page.point("#charts figure", 200, 80).perform();
        page.awaitText("#tooltip", "instant BBP", "threshold 1.5%");

        page.choose("#plan-filter", "Of several steps");
        page.find("#plans").sendKeys(Keys.END);
        String id = page.text("#plans [aria-selected=true] b");
        JsonNode plan = api.get("/api/networks/busy/plans/" + id, 200);
        int steps = plan.get("steps").asInt();
        eventually(() -> assertThat(page.text("#plan-title")).isEqualTo("Plan " + id));
        assertThat(page.text("#plan-reason")).isEqualTo(plan.get("reason").asText());
        assertThat(page.all("#plan-graph .edge"))
                .isNotEmpty()
                .hasSize(plan.findValues("dependsOn").stream()
                        .mapToInt(JsonNode::size)
                        .sum());
        assertThat(page.text("#plan-moves")).contains("Migrate at once", "done in");
        page.find("#step").sendKeys(Keys.HOME);
        page.awaitText("#step-name", "Before step 1");
        List<Integer> pictures = new ArrayList<>(List.of(page.picture("#plan-after")));
        for (int step = 1; step <= steps; step++) {
            page.click("#step-on");
            page.awaitText("#step-name", "After step " + step + " of " + steps);
            pictures.add(page.picture("#plan-after"));
        }
        assertThat(pictures).hasSizeGreaterThan(2).doesNotHaveDuplicates();

        // The traffic has ended, so only the past has connections.
        int now = page.picture("#spectrum");
        page.click("#time");
        page.awaitText("#phase", "Past");
        JsonNode log = api.get("/api/networks/busy/history", 200);
        long span = log.get("latestMicros").asLong() - log.get("earliestMicros").asLong();
        double share = Integer.parseInt(page.find("#time").getDomProperty("value")) / 1000.0;
        long at = log.get("earliestMicros").asLong() + Math.round(span * share);
        JsonNode then = api.get("/api/networks/busy/state?atMicros=" + at, 200).get("connections");
        assertThat(then).isNotEmpty();
        assertThat(page.text(CONNECTIONS)).isEqualTo(String.valueOf(then.size()));
        assertThat(page.picture("#spectrum")).isNotEqualTo(now);
        assertThat(page.find("#open-setup").isEnabled()).isFalse();
        page.press(Keys.HOME);
        page.awaitText("#no-windows", "No window");
        page.click("#pause");
        page.awaitText("#phase", "Live");
        assertThat(page.picture("#spectrum")).isEqualTo(now);

        page.resize(360, 740);
        eventually(() -> assertThat(page.script(
                        "return document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                .isEqualTo(0L));
        page.resize(0, 0);
    }

    @Test
    void thePolicyChangesAndAnAdvisoryPlanMovesNothingUntilApproved() throws Exception {
        openTriangle("advice", "A", "B", "C");
        page.click("#open-policy");
        page.type("#parameters", "unheard-of=1");
        page.click("#policy .primary");
        page.awaitText("#policy .error", "unheard-of");
        assertThat(page.console()).singleElement().asString().contains("400");
        page.type("#parameters", "threshold=0.5");
        page.choose("#rsa", "ksp-ff");
        page.click("#advisory");
        page.click("#policy .primary");
        page.awaitText("#notice", "Policy accepted");
        page.awaitText("#summary", "hitless · ksp-ff · advisory");
        page.click("#open-policy");
        page.type("#parameters", "");
        page.click("#policy .primary");
        eventually(() -> assertThat(api.get("/api/networks/advice", 200).at("/policy/parameters"))
                .isEmpty());

        eventually(() -> assertThat(page.all("dialog[open]")).isEmpty());
        post("advice", "{'type': 'setup', 'id': 'middle', 'route': ['A', 'B'], 'firstSlot': 3, 'slots': 2}");
        post("advice", "{'type': 'setup', 'id': 'wide', 'source': 'A', 'destination': 'B', 'slots': 6}");
        page.awaitText("#plans", "advised");
        page.awaitText("#plan-moves", "middle", "from slots 3–4", "none sent");
        page.type("#connection", "middle");
        page.awaitText("#connection-facts", "slots 3–4");
        page.click("#approve");
        page.awaitText("#plans", "approved", "running");
        post("advice", "{'type': 'tick', 'time': 60}");
        page.awaitText("#plans", "done");
        eventually(() ->
                assertThat(page.text("#connection-facts")).contains("A → B").doesNotContain("slots 3–4"));
        eventually(() -> assertThat(page.find("#approve").isDisplayed()).isFalse());
    }

    @Test
    void namesStayText() throws Exception {
        String image = "<img src=x onerror=alert(1)>";
        String id = "</td><i>a/b?c#d%</i>";
        openTriangle("names", image, "__proto__", "<i>&amp;</i>");
        String from = "{'type': 'setup', 'route': ['" + image + "', '__proto__'], 'id': '" + id + "', ";
        post("names", from + "'firstSlot': 3, 'slots': 2}");
        post(
                "names",
                "{'type': 'setup', 'id': 'b', 'source': '" + image + "', 'destination': '__proto__', 'slots': 6}");

        page.awaitText("#plan-moves", id, image);
        page.choose("#link", "__proto__ – <i>&amp;</i>");
        page.type("#connection", id);
        page.awaitText("#connection-facts", image + " → __proto__");
        page.click("#open-history");
        page.awaitText("#history-title", id);
        page.press(Keys.ESCAPE);
        page.click("#map .node");
        page.awaitText("#tooltip", image);
        assertThat(page.all("img:not(h1 img), i:not(#ramp)")).isEmpty();

        // Should a later change slip, the policy stops it.
        assertThat(page.script("try { document.body.innerHTML = '<i>'; } catch (refusal) { return refusal.name; }"))
                .isEqualTo("TypeError");
        assertThat(page.console()).isNotEmpty().allMatch(line -> line.contains("TrustedHTML"));
    }

    @Test
    void keysAloneChooseAndTearDownAConnectionAndCutALink() throws Exception {
        openTriangle("keys", "A", "B", "C");
        post("keys", """
                [{'type': 'setup', 'id': 'left', 'route': ['A', 'B'], 'firstSlot': 0, 'slots': 2},
                 {'type': 'setup', 'id': 'right', 'route': ['A', 'B'], 'firstSlot': 5, 'slots': 2},
                 {'type': 'setup', 'id': 'below', 'route': ['C', 'B'], 'firstSlot': 4, 'slots': 1}]""");
        page.awaitText(CONNECTIONS, "3");

        tabTo("link");
        page.press(Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.TAB, Keys.ENTER);
        page.awaitText("#notice", "Cut of A – C");
        tabTo("spectrum");
        page.press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        page.awaitText("#connection-facts", "A → B · slots 5–6");
        page.press(Keys.ARROW_DOWN);
        page.awaitText("#connection-facts", "C → B · slot 4");
        tabTo("teardown");
        page.press(Keys.SPACE);
        page.awaitText("#notice", "Teardown of below: released");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void anotherNetworkIsChosenAndALostTwinIsShownUntilItIsBack() throws Exception {
        page.open(twin.url() + "#network=other");
        page.awaitText("#empty", "no network 'other'");
        twin.produce("other", "--topology abilene --load 1 --requests 1");
        page.awaitText("#map-size", "12 nodes");
        openTriangle("lost", "A", "B", "C");
        page.choose("#network", "other");
        page.awaitText("#map-size", "12 nodes");
        assertThat(page.console()).isEmpty();

        twin.stop();
        page.awaitText("#phase", "Disconnected");
        page.awaitText("#problem", "does not answer");
        assertThat(page.all("#map .node")).hasSize(12);
        assertThat(page.find("#open-setup").isEnabled()).isFalse();

        twin.startAgain();
        page.awaitText("#phase", "Live");
        assertThat(page.find("#problem").isDisplayed()).isFalse();
        assertThat(page.console()).allMatch(line -> line.contains("Failed to load resource"));
    }

    /** An empty network of 8 slots on simulated time, in which the way from a to c leads through b. */
    private static void openTriangle(String network, String a, String b, String c) throws Exception {
        Path topology = Files.writeString(
                folder.resolve(network + ".txt"),
                String.format("\"%1$s\" \"%2$s\" 100%n\"%2$s\" \"%3$s\" 100%n\"%1$s\" \"%3$s\" 900%n", a, b, c));
        Path trace = Files.writeString(
                folder.resolve(network + ".csv"), "time,holding,source,destination,slots\n1,1," + a + "," + b + ",1\n");
        twin.produce(network, "--slots 8 --k 1 --topology " + topology + " --trace " + trace);
        open(network);
    }

    private static void open(String network) {
        page.open(twin.url() + "#network=" + network);
        page.awaitText("#phase", "Live");
        eventually(() -> assertThat(page.find("#spectrum canvas").getDomAttribute("width"))
                .isNotNull());
    }

    private static void post(String network, String events) throws Exception {
        api.send("POST", "/api/networks/" + network + "/events?wait=true", events, 200);
    }

    private static void tabTo(String id) {
        for (int presses = 0; presses < 30 && !id.equals(page.focus()); presses++) {
            page.press(Keys.TAB);
        }
        assertThat(page.focus()).isEqualTo(id);
    }
}
