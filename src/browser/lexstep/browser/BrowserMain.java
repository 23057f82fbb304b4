package lexstep.browser;

import java.util.List;
import lexstep.practice.Practice;
import org.teavm.jso.JSExport;

/** The functions that {@code practice.js} calls. Each hands its work to {@link Practice}, which describes it. */
public final class BrowserMain {
    private static Practice page;

    private BrowserMain() {}

    @JSExport
    public static void start(String[] material, int seed, String size) {
        page = new Practice(List.of(material), seed, size);
    }

    @JSExport
    public static String open(String[] address) {
        return page.open(List.of(address));
    }

    @JSExport
    public static String act(String id, String value) {
        return page.act(id, value);
    }
}
