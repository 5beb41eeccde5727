package org.flexfolio.runtime.report;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One HTML file that holds its data, the charting library and the scripts that draw it, and may load nothing. */
final class Page {
    /** They share one scope, and the last one starts the page. */
    private static final List<String> SCRIPTS = List.of(
            "format",
            "elements",
            "series",
            "charts",
            "headline",
            "revenue",
            "limits",
            "stacks",
            "panels",
            "timeline",
            "patterns",
            "storage",
            "finance",
            "sweep",
            "sensitivity",
            "uncertainty",
            "system",
            "fleet",
            "figures",
            "model",
            "comparison",
            "main");

    private static final String OPENING = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="generator" content="Flexfolio">
            """;

    private Page() {}

    /**
     * Writes the page.
     *
     * @param plain a line each, for a mail program's preview and other viewers that run no script
     */
    static void write(String title, List<String> plain, JsonObject data, OutputStream out) throws IOException {
        text(OPENING, out);
        text("""
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
                style-src 'unsafe-inline'; script-src 'unsafe-inline'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <link rel="icon" href="data:,">
                <title>""", out);
        text(escaped(title), out);
        text("</title>\n<style>\n", out);
        resource("report.css", out);
        StringBuilder body = new StringBuilder("</style>\n</head>\n<body>\n<main>\n<h1>");
        body.append(escaped(title)).append("</h1>\n");
        for (String line : plain) {
            body.append("<p>").append(escaped(line)).append("</p>\n");
        }
        body.append("<p>The charts and tables need a browser with JavaScript.</p>\n</main>\n");
        body.append("<script type=\"application/json\" id=\"data\">");
        // JSON has a '<' only inside a string, and without one nothing can end the element.
        body.append(data.toString().replace("<", "\\u003c"));
        text(body.append("</script>\n<script>\n").toString(), out);
        resource("echarts/echarts.min.js", out);
        text("\n</script>\n<script>\n\"use strict\";\n", out);
        for (String script : SCRIPTS) {
            resource(script.concat(".js"), out);
        }
        text("</script>\n</body>\n</html>\n", out);
    }

    /** Whether the file is a page that Flexfolio wrote. */
    static boolean isOwn(Path file) {
        byte[] opening = OPENING.getBytes(StandardCharsets.UTF_8);
        try (InputStream in = Files.newInputStream(file)) {
            return OPENING.equals(new String(in.readNBytes(opening.length), StandardCharsets.UTF_8));
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private static void text(String text, OutputStream out) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private static void resource(String name, OutputStream out) throws IOException {
        try (InputStream in = Page.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("the installation lacks the report's " + name);
            }
            out.write(in.readAllBytes());
        }
    }
}
