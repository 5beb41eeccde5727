package org.flexfolio.dsl.source;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.folio.Import;
import org.flexfolio.dsl.folio.Model;
import org.flexfolio.dsl.folio.Replacement;
import org.flexfolio.dsl.syntax.Syntax;

/** A parsed model file. Every element of its model leads back to it. */
public final class SourceFile extends AdapterImpl {
    private final Path path;
    private final String name;
    private final String text;
    private final Model model;
    private final int[] lineStarts;
    private final Map<Integer, String> lines = new ConcurrentHashMap<>();
    private final Map<Import, SourceFile> imports = new LinkedHashMap<>();
    private final List<Diagnostic> importFaults = new ArrayList<>();

    private final List<SourceFile> overrides = new ArrayList<>();
    private Optional<SourceFile> overridden = Optional.empty();

    private SourceFile(Path path, String name, String text, Model model) {
        this.path = path;
        this.name = name;
        this.text = text;
        this.model = model;
        this.lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == 0
                        || text.charAt(i - 1) == '\n'
                        || (text.charAt(i - 1) == '\r' && !text.startsWith("\n", i)))
                .toArray();
    }

    static SourceFile attach(Path path, String name, String text, Model model) {
        SourceFile file = new SourceFile(path, name, text, model);
        model.eAdapters().add(file);
        return file;
    }

    public static SourceFile of(EObject element) {
        return find(element).orElseThrow();
    }

    /** Empty for a model that was not loaded from text. */
    public static Optional<SourceFile> find(EObject element) {
        return Optional.ofNullable(
                (SourceFile) EcoreUtil.getExistingAdapter(EcoreUtil.getRootContainer(element), SourceFile.class));
    }

    /** Absolute. */
    public Path path() {
        return path;
    }

    /** Whether it comes with Flexfolio, and is not the user's to change. */
    public boolean isStandard() {
        return StandardLibrary.at(path).isPresent();
    }

    /** As messages call it. */
    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public Model model() {
        return model;
    }

    public Syntax syntax() {
        return Syntax.of(model);
    }

    public List<Diagnostic> syntaxFaults() {
        return syntax().faults().stream()
                .map(fault -> Diagnostic.of(
                        fault.code(),
                        place(fault.offset(), fault.length(), elementAt(fault.offset())),
                        fault.message(),
                        fault.hint(),
                        fault.suggestions()))
                .toList();
    }

    private EObject elementAt(int offset) {
        return Optional.ofNullable(NodeModelUtils.findLeafNodeAtOffset(
                        NodeModelUtils.getNode(model).getRootNode(), offset))
                .map(NodeModelUtils::findActualSemanticObjectFor)
                .orElse(model);
    }

    /** The file that a path written in this one means. Either slash separates folders. */
    public Optional<Path> locate(String written) {
        try {
            return Optional.of(path.resolveSibling(written.replace('\\', '/')).normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The imports that could be loaded. */
    public Map<Import, SourceFile> imports() {
        return Collections.unmodifiableMap(imports);
    }

    public List<Diagnostic> importFaults() {
        return Collections.unmodifiableList(importFaults);
    }

    /** All that this file imports, directly or not, and then itself. */
    public List<SourceFile> visible() {
        Set<SourceFile> files = new LinkedHashSet<>();
        overridden.ifPresent(model -> model.collect(files));
        collect(files);
        return List.copyOf(files);
    }

    private void collect(Set<SourceFile> files) {
        if (!files.contains(this)) {
            imports.values().forEach(file -> file.collect(files));
            files.add(this);
        }
    }

    public Place place(int offset, int length, EObject element) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        String source = lines.computeIfAbsent(line, this::line);
        return new Place(
                path,
                offset,
                length,
                new Origin(name, line + 1, offset - lineStarts[line] + 1, length, source),
                element);
    }

    private String line(int index) {
        int end = index + 1 < lineStarts.length ? lineStarts[index + 1] : text.length();
        return text.substring(lineStarts[index], end).stripTrailing();
    }

    /** One for each {@code --set}, whose text is a {@code set} line unless it has {@link #syntaxFaults}. */
    public List<SourceFile> overrideTexts() {
        return Collections.unmodifiableList(overrides);
    }

    /** What {@code --set} adds to each of the file's scenarios, the last and strongest first. */
    public List<Replacement> overrides() {
        List<Replacement> statements = new ArrayList<>();
        for (SourceFile text : overrides) {
            if (text.model().getMembers().size() == 1
                    && text.model().getMembers().get(0) instanceof Replacement statement) {
                statements.add(0, statement);
            }
        }
        return statements;
    }

    void addOverride(SourceFile text) {
        text.overridden = Optional.of(this);
        overrides.add(text);
    }

    void addImport(Import statement, SourceFile file) {
        imports.put(statement, file);
    }

    void addImportFault(Diagnostic fault) {
        importFaults.add(fault);
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == SourceFile.class;
    }
}
