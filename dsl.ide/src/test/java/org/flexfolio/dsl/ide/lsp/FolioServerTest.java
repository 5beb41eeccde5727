package org.flexfolio.dsl.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flexfolio.dsl.ide.Project;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolioServerTest {
    private static final String MODERN = """
            {textDocument: {completion: {completionItem: {snippetSupport: true}}, hover: {contentFormat: [markdown]},
              documentSymbol: {hierarchicalDocumentSymbolSupport: true}, rename: {prepareSupport: true},
              codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: [quickfix]}}}}}""";

    private Path folder;
    private String uri;
    private Wire wire;

    @BeforeEach
    void connect(@TempDir Path temporary) throws IOException {
        folder = Files.createDirectory(temporary.resolve("my [1] c++ models"));
        uri = temporary.toUri() + "my%20[1]%20c++%20models/a%20b.folio";
        wire = new Wire();
    }

    @AfterEach
    void hangUp() throws IOException {
        wire.close();
    }

    private JsonObject start(String capabilities) throws Exception {
        JsonElement result =
                wire.result("initialize", "{rootUri: '" + folder.toUri() + "', capabilities: " + capabilities + "}");
        wire.tell("initialized", "{}");
        return result.getAsJsonObject().getAsJsonObject("capabilities");
    }

    private void open(String text) throws IOException {
        wire.tell(
                "textDocument/didOpen",
                "{textDocument: {uri: '" + uri + "', languageId: folio, version: 1, text: " + Wire.quoted(text) + "}}");
    }

    private String about(String more) {
        return "{textDocument: {uri: '" + uri + "'}" + more + "}";
    }

    private String at(int line, int character, String more) {
        return about(", position: {line: " + line + ", character: " + character + "}" + more);
    }

    private static String range(int line, int from, int to) {
        return "{start: {line: " + line + ", character: " + from + "}, end: {line: " + line + ", character: " + to
                + "}}";
    }

    private static JsonElement json(String lenient) {
        return JsonParser.parseString(lenient);
    }

    private static JsonElement part(JsonElement whole, String path) {
        JsonElement part = whole;
        for (String step : path.split("\\.")) {
            part = part.isJsonArray()
                    ? part.getAsJsonArray().get(Integer.parseInt(step))
                    : part.getAsJsonObject().get(step);
        }
        return part;
    }

    @Test
    void positionsCountUtf16UnitsOnCrlfLines() throws Exception {
        start(MODERN);
        open("let size = 1\r\n/* 😀 */ let b = sise\r\n");
        assertThat(part(wire.diagnostics(uri, "unknown-name"), "diagnostics.0.range"))
                .isEqualTo(json(range(1, 17, 21)));
        JsonElement fix = wire.result(
                "textDocument/codeAction", about(", range: " + range(1, 0, 0) + ", context: {diagnostics: []}"));
        assertThat(part(fix, "0.edit.changes").getAsJsonObject().get(uri))
                .isEqualTo(json("[{range: " + range(1, 17, 21) + ", newText: size}]"));
        wire.tell(
                "textDocument/didChange",
                "{textDocument: {uri: '" + uri + "', version: 2}, contentChanges: [{range: " + range(1, 19, 20)
                        + ", text: z}, {range: " + range(0, 11, 999) + ", text: '7 MW'}]}");
        assertThat(part(wire.result("textDocument/hover", at(1, 18, "")), "contents"))
                .isEqualTo(json("{kind: markdown, value: '**let size**\\n\\n- Value: 7 MW'}"));
        assertThat(wire.diagnostics(uri).get("version").getAsInt()).isEqualTo(2);
        assertThat(wire.result("textDocument/definition", at(1, 18, "")))
                .isEqualTo(json("[{uri: '" + uri + "', range: " + range(0, 4, 8) + "}]"));
        assertThat(wire.result("textDocument/hover", at(99, 0, "")).isJsonNull())
                .isTrue();
    }

    @Test
    void aClientWithSnippetsGetsPlaceholders() throws Exception {
        start(MODERN);
        Files.writeString(folder.resolve("$a.csv"), "");
        open("portfolio P {\r\n  lo\r\n}\r\nlet a = read(\"$");
        JsonElement item = part(wire.result("textDocument/completion", at(1, 4, "")), "items.0");
        assertThat(part(item, "insertTextFormat").getAsInt()).isEqualTo(2);
        assertThat(part(item, "textEdit"))
                .isEqualTo(json(
                        "{range: " + range(1, 2, 4) + ", newText: 'load ${1:Load} {\\n  demand = ${2:300} kW\\n}$0'}"));
        JsonElement file = part(wire.result("textDocument/completion", at(3, 15, "")), "items.0");
        assertThat(part(file, "insertTextFormat").getAsInt()).isOne();
        assertThat(part(file, "textEdit.newText").getAsString()).isEqualTo("$a.csv\"");
    }

    @Test
    void aPlainClientGetsPlainAnswersAlsoInAnUntitledDocument() throws Exception {
        uri = "untitled:Untitled-1";
        assertThat(start("{}").get("renameProvider").getAsBoolean()).isTrue();
        open("");
        String model = part(wire.result("textDocument/completion", at(0, 0, "")), "items.0.textEdit.newText")
                .getAsString();
        assertThat(model)
                .startsWith("portfolio Park { storage Bess { power = 1 MW; capacity = 2 MWh } }")
                .doesNotContain("$", "\n");
        Files.writeString(folder.resolve("lib.folio"), "let a = 1");
        open(model + "\nimport \"lib.folio\"\nlet b = a + c");
        wire.diagnostics(uri, "unknown-name");
        assertThat(part(wire.result("textDocument/hover", at(2, 8, "")), "contents"))
                .isEqualTo(json("{kind: plaintext, value: 'let a\\n\\nValue: 1'}"));
        assertThat(part(wire.result("textDocument/documentSymbol", about("")), "1.containerName")
                        .getAsString())
                .isEqualTo("Park");
        assertThat(part(wire.result("textDocument/rename", at(2, 8, ", newName: z")), "changes")
                        .getAsJsonObject()
                        .keySet())
                .containsExactlyInAnyOrder(
                        uri, folder.resolve("lib.folio").toUri().toString());
    }

    @Test
    void diagnosticsFollowFilesOnDiskUnprompted() throws Exception {
        start(MODERN);
        Path lib = Files.writeString(folder.resolve("lib.folio"), "let sun = read(\"meter.csv\", column = \"PV\")");
        open("import \"lib.folio\"\nportfolio P { solar S { available = sun } }");
        JsonElement found = part(wire.diagnostics(uri, "no-file"), "diagnostics.0");
        assertThat(part(found, "range")).isEqualTo(json(range(0, 7, 18)));
        assertThat(part(found, "relatedInformation.0.location.uri").getAsString())
                .isEqualTo(lib.toUri().toString());
        Files.writeString(folder.resolve("meter.csv"), Project.METER);
        wire.diagnostics(uri);
        Files.writeString(lib, "let sun = 1 MWh");
        wire.diagnostics(uri, "wrong-dimension");
        wire.tell("textDocument/didClose", about(""));
        wire.diagnostics(uri);
    }

    @Test
    void renameEditsClosedImportersOrSaysWhyNot() throws Exception {
        start(MODERN);
        Path user = Files.writeString(folder.resolve("user.folio"), "\uFEFFimport \"a b.folio\"\r\nlet b = a");
        open("let a = 1");
        assertThat(wire.result("textDocument/prepareRename", at(0, 5, ""))).isEqualTo(json(range(0, 4, 5)));
        assertThat(wire.result("textDocument/references", at(0, 4, ", context: {includeDeclaration: false}")))
                .isEqualTo(json("[{uri: '" + user.toUri() + "', range: " + range(1, 8, 9) + "}]"));
        assertThat(part(wire.result("textDocument/rename", at(0, 4, ", newName: c")), "changes"))
                .isEqualTo(json("{'" + uri + "': [{range: " + range(0, 4, 5) + ", newText: c}], '" + user.toUri()
                        + "': [{range: " + range(1, 8, 9) + ", newText: c}]}"));
        assertThat(part(wire.ask("textDocument/rename", at(0, 4, ", newName: b")), "error.message")
                        .getAsString())
                .contains("'b' is taken");
    }

    @Test
    void outlineFoldsColoursAndFormatComeInTheProtocolsForm() throws Exception {
        List<JsonElement> types = part(start(MODERN), "semanticTokensProvider.legend.tokenTypes")
                .getAsJsonArray()
                .asList();
        open("/* a\r\n b */ load L {\r\n  demand =1 MW\r\n}\r\n");
        assertThat(part(wire.result("textDocument/documentSymbol", about("")), "0.children.0.selectionRange"))
                .isEqualTo(json(range(2, 2, 8)));
        assertThat(wire.result("textDocument/foldingRange", about("")))
                .isEqualTo(json("[{startLine: 0, endLine: 1, kind: comment}, {startLine: 1, endLine: 2}]"));
        int comment = types.indexOf(json("comment"));
        assertThat(part(wire.result("textDocument/semanticTokens/full", about("")), "data")
                        .getAsJsonArray())
                .extracting(JsonElement::getAsInt)
                .startsWith(
                        0, 0, 4, comment, 0, 1, 0, 5, comment, 0, 0, 6, 4, types.indexOf(json("keyword")), 0, 0, 5, 1);
        assertThat(wire.result("textDocument/formatting", about(", options: {tabSize: 4, insertSpaces: true}")))
                .isEqualTo(json("[{range: " + range(2, 10, 10) + ", newText: ' '}]"));
    }

    @Test
    void theServerAnswersOnlyBetweenInitializeAndShutdown() throws Exception {
        assertThat(part(wire.ask("textDocument/hover", at(0, 0, "")), "error.code")
                        .getAsInt())
                .isEqualTo(-32002);
        start("{}");
        assertThat(wire.result("shutdown", "null").isJsonNull()).isTrue();
        assertThat(part(wire.ask("textDocument/hover", at(0, 0, "")), "error.code")
                        .getAsInt())
                .isEqualTo(-32600);
        wire.tell("exit", "null");
        assertThat(wire.exitCode()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anExitOrAHangUpWithoutShutdownEndsWithOne(boolean exit) throws Exception {
        start("{}");
        if (exit) {
            wire.tell("exit", "null");
        } else {
            wire.close();
        }
        assertThat(wire.exitCode()).isOne();
    }
}
