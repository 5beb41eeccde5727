package org.flexfolio.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.flexfolio.dsl.ide.structure.Colouring;
import org.flexfolio.dsl.ide.structure.Folding;
import org.flexfolio.dsl.ide.structure.Outline;
import org.flexfolio.dsl.ide.text.Lines;

/** A document's outline, folds and colours in the protocol's terms. */
final class Structures {
    private static final List<String> TOKEN_TYPES = Stream.of(Colouring.Style.values())
            .map(Structures::tokenType)
            .distinct()
            .toList();

    private final Document document;
    private final Lines lines;

    Structures(Document document) {
        this.document = document;
        this.lines = document.lines();
    }

    static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(TOKEN_TYPES, List.of(SemanticTokenModifiers.Documentation));
    }

    List<Either<SymbolInformation, DocumentSymbol>> symbols(boolean asTree) {
        List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
        for (Outline.Entry entry : Outline.of(document.text())) {
            if (asTree) {
                symbols.add(Either.forRight(tree(entry)));
            } else {
                flat(entry, "").forEach(symbol -> symbols.add(Either.forLeft(symbol)));
            }
        }
        return symbols;
    }

    private DocumentSymbol tree(Outline.Entry entry) {
        return new DocumentSymbol(
                entry.name(),
                kind(entry.kind()),
                document.range(entry.offset(), entry.length()),
                document.range(entry.nameOffset(), entry.nameLength()),
                entry.detail(),
                entry.children().stream().map(this::tree).toList());
    }

    /** The flat form is the only one that clients without symbol trees accept. */
    @SuppressWarnings("deprecation")
    private Stream<SymbolInformation> flat(Outline.Entry entry, String container) {
        Location location = new Location(document.uri(), document.range(entry.offset(), entry.length()));
        return Stream.concat(
                Stream.of(new SymbolInformation(entry.name(), kind(entry.kind()), location, container)),
                entry.children().stream().flatMap(child -> flat(child, entry.name())));
    }

    /** A closing brace on a line of its own stays in sight. */
    List<FoldingRange> folds() {
        List<FoldingRange> ranges = new ArrayList<>();
        for (Folding.Fold fold : Folding.of(document.text())) {
            int last = fold.offset() + fold.length() - 1;
            boolean brace = fold.kind() == Folding.Kind.BLOCK && lines.beginsLine(last);
            FoldingRange range = new FoldingRange(lines.lineOf(fold.offset()), lines.lineOf(last) - (brace ? 1 : 0));
            if (fold.kind() == Folding.Kind.COMMENT || fold.kind() == Folding.Kind.IMPORTS) {
                range.setKind(
                        fold.kind() == Folding.Kind.COMMENT ? FoldingRangeKind.Comment : FoldingRangeKind.Imports);
            }
            if (range.getStartLine() < range.getEndLine()) {
                ranges.add(range);
            }
        }
        return ranges;
    }

    /** Five numbers a token, each place counted from the token before. No token spans lines. */
    SemanticTokens tokens() {
        List<Integer> data = new ArrayList<>();
        int previousLine = 0;
        int previousStart = 0;
        for (Colouring.Run run : Colouring.of(document.text())) {
            int end = run.offset() + run.length();
            for (int line = lines.lineOf(run.offset()); line <= lines.lineOf(end); line++) {
                int start = Math.max(run.offset(), lines.start(line));
                int length = Math.min(end, lines.end(line)) - start;
                if (length > 0) {
                    data.addAll(List.of(
                            line - previousLine,
                            start - Math.max(previousStart, lines.start(line)),
                            length,
                            TOKEN_TYPES.indexOf(tokenType(run.style())),
                            run.style() == Colouring.Style.DOCUMENTATION ? 1 : 0));
                    previousLine = line;
                    previousStart = start;
                }
            }
        }
        return new SemanticTokens(data);
    }

    private static String tokenType(Colouring.Style style) {
        return switch (style) {
            case KEYWORD -> SemanticTokenTypes.Keyword;
            case COMMENT, DOCUMENTATION -> SemanticTokenTypes.Comment;
            case STRING -> SemanticTokenTypes.String;
            case NUMBER, DATE -> SemanticTokenTypes.Number;
            case UNIT -> SemanticTokenTypes.Type;
            case OPERATOR -> SemanticTokenTypes.Operator;
            case BLOCK -> SemanticTokenTypes.Class;
            case PROPERTY -> SemanticTokenTypes.Property;
            case PARAMETER -> SemanticTokenTypes.Parameter;
            case FUNCTION -> SemanticTokenTypes.Function;
            case CHOICE -> SemanticTokenTypes.EnumMember;
            case VARIABLE -> SemanticTokenTypes.Variable;
        };
    }

    private static SymbolKind kind(Outline.Kind kind) {
        return switch (kind) {
            case IMPORT -> SymbolKind.File;
            case LET -> SymbolKind.Variable;
            case GROUP -> SymbolKind.Namespace;
            case ASSET -> SymbolKind.Object;
            case MARKET -> SymbolKind.Interface;
            case SCENARIO -> SymbolKind.Class;
            case SETTING -> SymbolKind.Property;
            case REQUIREMENT -> SymbolKind.Operator;
        };
    }
}
