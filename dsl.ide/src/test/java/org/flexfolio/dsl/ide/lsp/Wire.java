package org.flexfolio.dsl.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A client that shares no protocol code with the server: it writes and reads the framed bytes itself. */
final class Wire implements Closeable {
    private static final int PATIENCE_SECONDS = 60;

    private final BlockingQueue<JsonObject> answers = new LinkedBlockingQueue<>();
    private final BlockingQueue<JsonObject> notes = new LinkedBlockingQueue<>();
    private final ExecutorService threads = Executors.newCachedThreadPool(Requests.threads("wire"));
    private final OutputStream out;
    private final Future<Integer> exitCode;
    private int id;

    Wire() throws IOException {
        Pipe toServer = Pipe.open();
        Pipe toClient = Pipe.open();
        out = Channels.newOutputStream(toServer.sink());
        exitCode = threads.submit(() -> FolioServer.serve(
                Channels.newInputStream(toServer.source()), Channels.newOutputStream(toClient.sink())));
        threads.submit(() -> listen(Channels.newInputStream(toClient.source())));
    }

    /** Anything on the stream that is no framed message ends the listening, and so fails the test. */
    private boolean listen(InputStream in) throws IOException {
        StringBuilder header = new StringBuilder();
        for (int next = in.read(); next >= 0; next = in.read()) {
            if (header.append((char) next).toString().endsWith("\r\n\r\n")) {
                int length = Integer.parseInt(
                        header.toString().replaceFirst("^Content-Length: ", "").strip());
                JsonObject message = JsonParser.parseString(new String(in.readNBytes(length), StandardCharsets.UTF_8))
                        .getAsJsonObject();
                (message.has("method") ? notes : answers).add(message);
                header.setLength(0);
            }
        }
        return true;
    }

    static String quoted(String text) {
        return new Gson().toJson(text);
    }

    /** The parameters are lenient JSON, in which names need no quotes. */
    void tell(String method, String params) throws IOException {
        send("{jsonrpc: '2.0', method: '" + method + "', params: " + params + "}");
    }

    JsonObject ask(String method, String params) throws Exception {
        send("{jsonrpc: '2.0', id: " + ++id + ", method: '" + method + "', params: " + params + "}");
        JsonObject answer = next(answers);
        assertThat(answer.get("id").getAsInt()).isEqualTo(id);
        return answer;
    }

    JsonElement result(String method, String params) throws Exception {
        JsonObject answer = ask(method, params);
        assertThat(answer.get("error")).isNull();
        return answer.get("result");
    }

    /** Waits until the document's diagnostics have exactly these codes. */
    JsonObject diagnostics(String uri, String... codes) throws InterruptedException {
        while (true) {
            JsonObject params = next(notes).getAsJsonObject("params");
            List<String> found = params.getAsJsonArray("diagnostics").asList().stream()
                    .map(each -> each.getAsJsonObject().get("code").getAsString())
                    .toList();
            if (params.get("uri").getAsString().equals(uri) && found.equals(List.of(codes))) {
                return params;
            }
        }
    }

    int exitCode() throws Exception {
        return exitCode.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    private void send(String lenient) throws IOException {
        byte[] body = JsonParser.parseString(lenient).toString().getBytes(StandardCharsets.UTF_8);
        out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        out.write(body);
    }

    private static JsonObject next(BlockingQueue<JsonObject> queue) throws InterruptedException {
        return Objects.requireNonNull(queue.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "the server is silent");
    }

    @Override
    public void close() throws IOException {
        out.close();
        threads.shutdown();
    }
}
