package org.flexfolio.dsl.ide.lsp;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.flexfolio.dsl.ide.completion.Proposal;
import org.flexfolio.dsl.ide.text.Lines;

/** Proposals in the protocol's terms. */
final class CompletionItems {
    private final Document document;
    private final boolean snippets;

    CompletionItems(Document document, boolean snippets) {
        this.document = document;
        this.snippets = snippets;
    }

    /** The list depends on the letters typed, so the client must ask again after each. */
    CompletionList of(List<Proposal> proposals) {
        return new CompletionList(
                true,
                IntStream.range(0, proposals.size())
                        .mapToObj(rank -> item(proposals.get(rank), rank))
                        .toList());
    }

    private CompletionItem item(Proposal proposal, int rank) {
        CompletionItem item = new CompletionItem(proposal.label());
        item.setKind(kind(proposal.kind()));
        item.setDetail(proposal.detail());
        if (!proposal.documentation().isEmpty()) {
            item.setDocumentation(new MarkupContent(MarkupKind.PLAINTEXT, proposal.documentation()));
        }
        item.setSortText(String.format(Locale.ROOT, "%04d", rank));
        String text = proposal.edit().text();
        boolean snippet = snippets && (!proposal.placeholders().isEmpty() || proposal.caret() < text.length());
        item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        Range range = document.range(proposal.edit().offset(), proposal.edit().length());
        item.setTextEdit(Either.forLeft(new TextEdit(range, snippet ? snippet(proposal) : oneLine(text))));
        return item;
    }

    /** A client indents the further lines of a snippet itself. */
    private String snippet(Proposal proposal) {
        String text = proposal.edit().text();
        Map<Integer, String> marks = new HashMap<>();
        int number = 1;
        for (Proposal.Placeholder placeholder : proposal.placeholders()) {
            marks.merge(placeholder.offset(), "${" + number++ + ":", String::concat);
            marks.merge(placeholder.offset() + placeholder.length(), "}", String::concat);
        }
        marks.merge(proposal.caret(), "$0", String::concat);
        StringBuilder snippet = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            snippet.append(marks.getOrDefault(i, ""))
                    .append(next == '$' || next == '\\' ? "\\" : "")
                    .append(next);
        }
        snippet.append(marks.getOrDefault(text.length(), ""));
        Lines lines = document.lines();
        return snippet.toString()
                .replace(lines.lineBreak() + lines.indentation(proposal.edit().offset()), "\n");
    }

    /** The completion menus of Vim and Neovim cannot insert a line break. */
    private static String oneLine(String text) {
        return text.replaceAll("\\{\\s*\\R\\s*", "{ ")
                .replaceAll("\\s*\\R\\s*}", " }")
                .replaceAll("\\s*\\R\\s*", "; ");
    }

    private static CompletionItemKind kind(Proposal.Kind kind) {
        return switch (kind) {
            case KEYWORD -> CompletionItemKind.Keyword;
            case TEMPLATE -> CompletionItemKind.Snippet;
            case PROPERTY -> CompletionItemKind.Property;
            case UNIT -> CompletionItemKind.Unit;
            case VALUE -> CompletionItemKind.Value;
            case VARIABLE -> CompletionItemKind.Variable;
            case BLOCK -> CompletionItemKind.Class;
            case FUNCTION -> CompletionItemKind.Function;
            case FILE -> CompletionItemKind.File;
            case FOLDER -> CompletionItemKind.Folder;
        };
    }
}
